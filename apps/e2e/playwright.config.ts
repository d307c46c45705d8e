import { defineConfig } from "@playwright/test"
import { Option } from "effect"
import { existsSync } from "node:fs"
import path from "node:path"
import { lanHost } from "./src/support/server.ts"

const folders = (process.env.PATH ?? "").split(path.delimiter)

// The first is Chromium without the browser's own interface, and opens a page sooner.
const onPath = ["chromium-headless-shell", "chromium", "chromium-browser"]
  .flatMap((name) => folders.map((folder) => path.join(folder, name)))
  .find((file) => existsSync(file))

// With neither, Playwright uses the browser that `playwright install chromium` fetches.
const chromium = Option.match(Option.fromNullable(process.env.CHROMIUM_PATH ?? onPath), {
  onNone: () => ({}),
  onSome: (executablePath) => ({ executablePath }),
})

export default defineConfig({
  testDir: "src",
  globalSetup: "./src/support/global-setup.ts",
  forbidOnly: true,
  workers: 1,
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    locale: "en-GB",
    // West of UTC, where a date that is handled as an instant shows as the day before.
    timezoneId: "America/Los_Angeles",
    screenshot: "only-on-failure",
    launchOptions: {
      ...chromium,
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-gpu",
        "--disable-sync",
        "--no-proxy-server",
        `--host-resolver-rules=MAP ${lanHost} 127.0.0.1`,
      ],
    },
  },
})
