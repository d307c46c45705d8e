import { lanHost, startServer } from "./server.ts"

/** One demo server for all the tests. Each test makes the records that it changes. */
export default async function globalSetup(): Promise<() => Promise<void>> {
  const server = await startServer({ ALLOWED_HOSTS: lanHost })
  process.env.E2E_URL = server.url
  return server.stop
}
