import { FileSystem } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { Effect, Layer, ManagedRuntime, Redacted } from "effect"
import { join } from "node:path"
import type { TestProject } from "vitest/node"
import { testPostgres } from "./test-postgres.ts"

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string
    bundlesFolder: string
  }
}

const provideTo = Effect.fnUntraced(function* (project: TestProject) {
  const fs = yield* FileSystem.FileSystem
  project.provide("postgresUrl", Redacted.value(yield* testPostgres(project.vite.config.mode)))

  // Inside the package, because that is where `local.js` looks for the embedded Postgres.
  const directory = join(project.config.root, "node_modules")
  const folder = yield* fs.makeTempDirectoryScoped({ directory, prefix: ".bundles-" })
  project.provide("bundlesFolder", folder)
})

/** Vitest's global set-up: one Postgres, and one folder for the server's bundles, for the whole run. */
export const setup = async (project: TestProject): Promise<() => Promise<void>> => {
  const runtime = Layer.scopedDiscard(provideTo(project)).pipe(
    Layer.provide(NodeContext.layer),
    ManagedRuntime.make,
  )
  await runtime.runtime()
  return () => runtime.dispose()
}
