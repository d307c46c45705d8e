import { startServer } from "./server.ts"

/** One demo server for all the tests. Each test makes the records that it changes. */
export default async function globalSetup(): Promise<() => Promise<void>> {
  const server = await startServer()
  process.env.E2E_URL = server.url
  return server.stop
}
