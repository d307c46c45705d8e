import { Schema } from "effect"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises"
import { createServer } from "node:net"
import { tmpdir } from "node:os"
import path from "node:path"
import { test as base, expect } from "./test.ts"

const decodeAddress = Schema.decodeUnknownSync(Schema.Struct({ port: Schema.Number }))

const freePort = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = decodeAddress(server.address())
  await once(server.close(), "close")
  return port
}

const configuration = (port: number, rules: string) => `
  daemon off;
  master_process off;
  pid nginx.pid;
  events {}
  http {
    access_log access.log;
    ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((it) => `${it}_temp_path ${it};`).join(" ")}
    proxy_set_header Host $http_host;
    proxy_set_header X-Forwarded-For $remote_addr;
    server { listen 127.0.0.1:${port}; ${rules} }
  }`

interface Nginx {
  readonly url: string
  readonly log: () => Promise<string>
  readonly stop: () => Promise<void>
}

/** Runs the system's nginx on a free port, with these rules in its `server` block. */
const startNginx = async (rules: string): Promise<Nginx> => {
  const folder = await mkdtemp(path.join(tmpdir(), "nginx-"))
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  await writeFile(path.join(folder, "nginx.conf"), configuration(port, rules))

  const child = spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "error.log"], {
    env: { PATH: `${process.env.PATH ?? ""}:/usr/sbin` },
    stdio: "inherit",
  })
  await once(child, "spawn")
  const exited = once(child, "exit")
  await expect(() => fetch(url)).toPass({ timeout: 10_000 })

  return {
    url,
    log: () => readFile(path.join(folder, "access.log"), "utf8"),
    stop: async () => {
      child.kill("SIGTERM")
      await exited
      await rm(folder, { recursive: true })
    },
  }
}

/** Tag its tests `@system`. In the rules, `SERVER` stands for the URL of the server under test. */
export const test = base.extend<{ nginx: (rules: string) => Promise<Nginx> }>({
  nginx: async ({ baseURL }, use) => {
    const started: Array<Nginx> = []
    await use(async (rules) => {
      const nginx = await startNginx(rules.replaceAll("SERVER", String(baseURL)))
      started.push(nginx)
      return nginx
    })
    await Promise.all(started.map(({ stop }) => stop()))
  },
})
