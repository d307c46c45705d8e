import { NodeContext } from "@effect/platform-node"
import { Effect, Layer, ManagedRuntime, Redacted } from "effect"
import type { TestProject } from "vitest/node"
import { DatabaseUrl } from "../database-url.ts"
import { testPostgres } from "./test-postgres.ts"

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string
  }
}

/** Vitest's global set-up: one Postgres for the whole run. */
export const setup = async (project: TestProject): Promise<() => Promise<void>> => {
  const runtime = Layer.scoped(DatabaseUrl, testPostgres(project.vite.config.mode)).pipe(
    Layer.provide(NodeContext.layer),
    ManagedRuntime.make,
  )
  project.provide("postgresUrl", await runtime.runPromise(Effect.map(DatabaseUrl, Redacted.value)))
  return () => runtime.dispose()
}
