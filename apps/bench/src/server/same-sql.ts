import { FileSystem } from "@effect/platform"
import { Array, Effect } from "effect"
import { callOnce } from "./load.ts"
import type { Server, Stage } from "./stage.ts"
import type { Workload } from "./workloads.ts"

// Each entry of the log runs on over the lines that start with a tab.
const executed = /execute <unnamed>: (.*(?:\n\t.*)*)/g

const isAboutRecords = (statement: string) => /\b(sessions|persons|books|memos)\b/.test(statement)

/** Ends the benchmark unless Postgres's own log shows each server sending the same statements. */
export const ensureSameSql = Effect.fnUntraced(function* (
  { sql, logFile }: Stage,
  servers: ReadonlyArray<Server>,
  workload: Workload,
) {
  const fs = yield* FileSystem.FileSystem
  const logStatements = (which: string) =>
    sql`alter system set log_statement = ${sql.literal(which)}`.pipe(
      Effect.andThen(sql`select pg_reload_conf()`),
      Effect.andThen(Effect.sleep("200 millis")),
    )
  const statementsOf = Effect.fnUntraced(function* (server: Server) {
    const { length } = yield* fs.readFileString(logFile)
    yield* callOnce(server, workload(0))
    const logged = (yield* fs.readFileString(logFile)).slice(length).matchAll(executed)
    const statements = Array.fromIterable(logged).map(([, text = ""]) => text.replace(/\s+/g, " "))
    return statements
      .filter(isAboutRecords)
      .map((text) => text.trim())
      .join("\n")
  })

  yield* logStatements("'all'")
  yield* Effect.filterOrDie(
    Effect.forEach(servers, statementsOf),
    (all) => all.every((statements) => statements !== "" && statements === all[0]),
    (all) => new Error(`The servers send different SQL:\n\n${all.join("\n\n")}`),
  )
  yield* logStatements("'none'")
})
