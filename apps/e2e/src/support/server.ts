import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import path from "node:path"

/** The test browser maps this name to the loopback, and so treats it as plain HTTP on a LAN. */
export const lanHost = "lan.test"

const apps = path.resolve(import.meta.dirname, "../../..")

// Either build can be kept elsewhere, so that a rebuild doesn't pull it from under a run.
const SERVER_ROOT = process.env.SERVER_ROOT ?? path.join(apps, "server/dist")
const WEB_ROOT = process.env.WEB_ROOT ?? path.join(apps, "web/dist")

const launch = async (settings: Record<string, string>) => {
  // Nothing else is inherited, so a developer's own DATABASE_URL is never touched.
  const child = spawn(process.execPath, [path.join(SERVER_ROOT, "local.js")], {
    env: { PATH: process.env.PATH, POSTGRES_BIN: process.env.POSTGRES_BIN, ...settings },
    stdio: ["ignore", "pipe", "inherit"],
  })
  const exited = once(child, "exit")
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (output) =>
      /ready at (\S+)/
        .exec(String(output))
        ?.slice(1)
        .forEach((url) => resolve(url)),
    )
    void exited.then(() => reject(new Error("The server quit. Has `pnpm build` run?")))
  })
  const stop = async () => {
    child.kill("SIGTERM")
    await exited
  }
  return { url, stop }
}

export interface Server {
  readonly url: string
  readonly restart: () => Promise<void>
  readonly stop: () => Promise<void>
}

/** Runs the built app on a free port, with a database of its own. */
export const startServer = async (overrides: Record<string, string> = {}): Promise<Server> => {
  const DATA_DIR = await mkdtemp(path.join(tmpdir(), "e2e-"))
  const settings = { DATA_DIR, WEB_ROOT, ...overrides }
  let running = await launch({ ...settings, PORT: "0" })
  const { url } = running
  return {
    url,
    restart: async () => {
      await running.stop()
      running = await launch({ ...settings, PORT: new URL(url).port })
    },
    stop: async () => {
      await running.stop()
      await rm(DATA_DIR, { recursive: true, force: true })
    },
  }
}
