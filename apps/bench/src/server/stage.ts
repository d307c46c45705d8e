import { CalendarDate } from "@app/domain/values/calendar-date"
import { embeddedPostgres } from "@app/server/database/embedded/embedded-postgres"
import { temporaryDataDir } from "@app/server/database/testing/temporary-data-dir"
import { summaryColumns } from "@app/server/features/persons/person-search-repo"
import { listSql } from "@app/server/search/search-sql"
import { launchServer } from "@app/server/testing/launch-server"
import { clientsFor, firstAdmin, postSession } from "@app/server/testing/remote-client"
import { Command, Cookies, FileSystem } from "@effect/platform"
import { PgClient } from "@effect/sql-pg"
import { Array, Effect, Option, Redacted } from "effect"
import { join } from "node:path"
import { build } from "rolldown"
import type { Contender } from "./contenders.ts"
import { newMember } from "./members.ts"
import { meterNumber, seedPersons } from "./seed.ts"
import { clerkId, connections, pageSize } from "./workloads.ts"

export interface Server {
  readonly contender: Contender
  readonly url: string
  readonly pid: number
  /** A member's session for each connection: an admin's, then clerks'. */
  readonly cookies: ReadonlyArray<string>
}

const builtServer = join(import.meta.dirname, "../../../server/dist/main.js")

// The peers are bundled too, so that none is slower for how it was loaded.
const bundlePeer = Effect.fnUntraced(function* (source: string) {
  const folder = yield* Effect.flatMap(FileSystem.FileSystem, (fs) => fs.makeTempDirectoryScoped())
  const file = join(folder, "peer.mjs")
  const input = join(import.meta.dirname, "peers", source)
  yield* Effect.promise(() =>
    build({
      input,
      platform: "node",
      output: { file, codeSplitting: false, comments: { jsdoc: false } },
    }),
  )
  return file
})

/** A list's statement and its values for the peers, with `?` for the query. */
const statementFor = (sql: PgClient.PgClient, query: string) => {
  // The seeded accounts are open on any later day too.
  const columns = summaryColumns(sql, CalendarDate.make("2026-01-01"))
  const where = sql.and([])
  const request = { query, columns, where, cursor: Option.none(), limit: pageSize + 1 }
  const [text, values] = listSql(sql, { table: "persons", sortedBy: "name" }, request).compile()
  return [text, ...values.map((value) => String(value).replace(meterNumber(1), "?"))].join("\t")
}

const signInAll = Effect.fnUntraced(function* (url: string) {
  const cookie = Cookies.toCookieHeader((yield* postSession(url, firstAdmin)).cookies)
  const { rpc } = yield* clientsFor(url, { cookie })
  const clerks = yield* Effect.forEach(Array.range(1, connections - 1), (connection) =>
    newMember(url, rpc, "clerk", clerkId(connection)),
  )
  return [cookie, ...clerks]
})

/** A Postgres of its own that holds this many persons, and a way to start a server on it. */
export const makeStage = Effect.fnUntraced(function* (persons: number, ours: string = builtServer) {
  const programs = {
    ours: Effect.succeed(ours),
    tRPC: bundlePeer("trpc.ts"),
    "@effect/rpc": bundlePeer("effect-rpc/main.ts"),
    Fastify: bundlePeer("fastify.ts"),
  }
  const { url, home } = yield* embeddedPostgres(yield* temporaryDataDir, ["--shared_buffers=1GB"])
  const sql = yield* PgClient.make({ url })
  const run = (program: string) =>
    launchServer(Command.make(process.execPath, program), {
      NODE_ENV: "production",
      DATABASE_URL: Redacted.value(url),
      ADMIN_EMAIL: firstAdmin.email,
      ADMIN_PASSWORD: firstAdmin.password,
      LIST_SQL: statementFor(sql, ""),
      SEARCH_SQL: statementFor(sql, meterNumber(1)),
    })

  const cookies = yield* Effect.scoped(Effect.flatMap(run(ours), ({ url }) => signInAll(url)))
  yield* seedPersons(sql, persons)

  const start = Effect.fnUntraced(function* (contender: Contender) {
    const { url, pid } = yield* Effect.flatMap(programs[contender], run)
    return { contender, url, pid, cookies } satisfies Server
  })
  return { persons, sql, start, logFile: join(home, "postgres.log") }
})

export type Stage = Effect.Effect.Success<ReturnType<typeof makeStage>>
