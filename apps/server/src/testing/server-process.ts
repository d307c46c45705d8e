import { Command, FetchHttpClient, FileSystem } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { inject } from "@effect/vitest"
import { Context, Effect, Layer, Redacted } from "effect"
import { join } from "node:path"
import { DatabaseUrl } from "../database/database-url.ts"
import { DatabaseUrlTest } from "../database/testing/database-url-test.ts"
import { launchServer, type Settings } from "./launch-server.ts"
import { firstAdmin } from "./remote-client.ts"
import { watchedProcess } from "./watched-process.ts"

type Entry = "main.js" | "local.js" | "reset-password.js"

class BundleFolder extends Context.Tag("BundleFolder")<BundleFolder, string>() {}

const serverPackage = join(import.meta.dirname, "../..")

const bundleInto = Effect.fnUntraced(function* (folder: string) {
  const fs = yield* FileSystem.FileSystem
  const build = yield* Command.make(
    process.execPath,
    "--import=tsx",
    "bundle.config.ts",
    folder,
  ).pipe(Command.workingDirectory(serverPackage), watchedProcess)
  yield* Effect.filterOrDie(
    build.exit,
    ({ code }) => code === 0,
    ({ output }) => new Error(output),
  )
  yield* fs.writeFileString(join(folder, "package.json"), `{ "type": "module" }`)
})

/** The first file that needs the bundle makes it, for all that its worker runs later. */
const bundle = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const folder = join(inject("bundlesFolder"), String(process.pid))
  yield* Effect.unlessEffect(bundleInto(folder), fs.exists(join(folder, "package.json")))
  return folder
})

/** Bundles today's source, as `pnpm build` does. Use it with `excludeTestServices: true`. */
export const ServerProcessTest = Layer.scoped(BundleFolder, bundle).pipe(
  Layer.provideMerge(Layer.merge(NodeContext.layer, FetchHttpClient.layer)),
)

export const serverCommand = (entry: Entry): Effect.Effect<Command.Command, never, BundleFolder> =>
  Effect.map(BundleFolder, (folder) => Command.make(process.execPath, join(folder, entry)))

/** Runs the bundled server until the scope closes. Its staff is the admin whom `signIn` uses. */
export const startServer = Effect.fnUntraced(function* (settings: Settings, entry?: Entry) {
  return yield* launchServer(yield* serverCommand(entry ?? "main.js"), {
    ADMIN_EMAIL: firstAdmin.email,
    ADMIN_PASSWORD: firstAdmin.password,
    ...settings,
  })
})

/** The settings for a new, empty database, which lasts until the scope closes. */
export const emptyDatabase = Layer.build(Layer.fresh(DatabaseUrlTest)).pipe(
  Effect.map((context) => ({ DATABASE_URL: Redacted.value(Context.get(context, DatabaseUrl)) })),
)
