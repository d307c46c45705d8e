import { productName } from "@app/domain/product"

const browserHosts: Record<string, string> = { "0.0.0.0": "127.0.0.1", "::": "[::1]" }

export const readyMessage = (host: string, port: number): string => {
  const browserHost = browserHosts[host] ?? host.replace(/^.*:.*$/, "[$&]")
  return `\n  ${productName} is ready at http://${browserHost}:${port}\n`
}
