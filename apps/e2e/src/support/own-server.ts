import type { Login } from "./api.ts"
import { type Server, startServer } from "./server.ts"
import { test } from "./test.ts"

export const owner: Login = { email: "owner@example.com", password: "a-long-first-password" }

/** Tests on a server that is no demo: it has an empty database, and `owner` as its admin. */
export const testWithOwnServer = (
  settings: Record<string, string> = {},
): ReturnType<typeof test.extend<{ readonly server: Server }>> =>
  test.extend<{ readonly server: Server }>({
    server: [
      async ({ browserName: _ }, use) => {
        const server = await startServer({
          DEMO: "false",
          ADMIN_EMAIL: owner.email,
          ADMIN_PASSWORD: owner.password,
          ...settings,
        })
        await use(server)
        await server.stop()
      },
      { timeout: 120_000 },
    ],
    baseURL: ({ server }, use) => use(server.url),
    login: "nobody",
  })
