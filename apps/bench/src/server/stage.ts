import { embeddedPostgres } from "@app/server/database/embedded/embedded-postgres"
import { temporaryDataDir } from "@app/server/database/testing/temporary-data-dir"
import { launchServer } from "@app/server/testing/launch-server"
import { firstAdmin, postSession } from "@app/server/testing/remote-client"
import { Command, Cookies, FileSystem } from "@effect/platform"
import { PgClient } from "@effect/sql-pg"
import { Effect, Redacted } from "effect"
import { buildSync } from "esbuild"
import { join } from "node:path"
import type { Contender } from "./contenders.ts"
import { seedPersons } from "./seed.ts"
import { connections } from "./workloads.ts"

export interface Server {
  readonly contender: Contender
  readonly url: string
  readonly pid: number
  /** A session for each connection, as if each were another clerk's. */
  readonly cookies: ReadonlyArray<string>
}

const builtServer = join(import.meta.dirname, "../../../server/dist/main.js")

// The peers are bundled too, so that none is slower for how it was loaded.
const bundlePeer = Effect.fnUntraced(function* (source: string) {
  const folder = yield* Effect.flatMap(FileSystem.FileSystem, (fs) => fs.makeTempDirectoryScoped())
  const outfile = join(folder, "peer.mjs")
  buildSync({
    entryPoints: [join(import.meta.dirname, "peers", source)],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    banner: {
      js: `const require = process.getBuiltinModule("module").createRequire(import.meta.url);`,
    },
  })
  return outfile
})

const programs = {
  ours: Effect.succeed(builtServer),
  tRPC: bundlePeer("trpc.ts"),
  Fastify: bundlePeer("fastify.ts"),
}

/** A Postgres of its own that holds this many persons, and a way to start a server on it. */
export const makeStage = Effect.fnUntraced(function* (persons: number) {
  const { url } = yield* embeddedPostgres(yield* temporaryDataDir, ["--shared_buffers=1GB"])
  const run = (program: string) =>
    launchServer(Command.make(process.execPath, program), {
      NODE_ENV: "production",
      DATABASE_URL: Redacted.value(url),
      ADMIN_EMAIL: firstAdmin.email,
      ADMIN_PASSWORD: firstAdmin.password,
    })

  const sessions = yield* run(builtServer).pipe(
    Effect.flatMap((first) =>
      Effect.replicateEffect(postSession(first.url, firstAdmin), connections),
    ),
    Effect.scoped,
  )
  const cookies = sessions.map((session) => Cookies.toCookieHeader(session.cookies))
  const sql = yield* PgClient.make({ url })
  yield* seedPersons(sql, persons)

  const start = Effect.fnUntraced(function* (contender: Contender) {
    const { url, pid } = yield* Effect.flatMap(programs[contender], run)
    return { contender, url, pid, cookies } satisfies Server
  })
  return { persons, sql, start }
})

export type Stage = Effect.Effect.Success<ReturnType<typeof makeStage>>
