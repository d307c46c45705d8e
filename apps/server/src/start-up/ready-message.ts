import { productName } from "@app/domain/product"

const browserHosts: Record<string, string> = { "0.0.0.0": "127.0.0.1", "::": "[::1]" }

/** An address that a browser on this machine can open. */
export const browserUrl = (host: string, port: number): string => {
  const browserHost = browserHosts[host] ?? host.replace(/^.*:.*$/, "[$&]")
  return `http://${browserHost}:${port}`
}

export const readyMessage = (host: string, port: number): string =>
  `\n  ${productName} is ready at ${browserUrl(host, port)}\n`
