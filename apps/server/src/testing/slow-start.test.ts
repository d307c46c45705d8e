import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { withSettings } from "./launch-server.ts"
import { connectTo, until } from "./observe.ts"
import { faultyProxy } from "./proxy.ts"
import { emptyDatabase, serverCommand, ServerProcessTest, startServer } from "./server-process.ts"
import { watchedProcess } from "./watched-process.ts"

const launch = Effect.fnUntraced(function* (DATABASE_URL: string) {
  const command = withSettings(yield* serverCommand("main.js"), { DATABASE_URL, PORT: "0" })
  const { output, exit } = yield* watchedProcess(command)
  const quit = Effect.flatMap(exit, (last) => Effect.dieMessage(last.output))
  return (line: string) =>
    Effect.raceFirst(
      until(output, (text) => text.includes(line)),
      quit,
    )
})

layer(ServerProcessTest, { excludeTestServices: true })("a start waits, and says so", (it) => {
  it.scoped("while connections get no answer", () =>
    Effect.gen(function* () {
      const proxy = yield* faultyProxy((yield* emptyDatabase).DATABASE_URL)
      yield* proxy.repliesAre("swallowed")
      const untilLogged = yield* launch(proxy.url)

      expect(yield* untilLogged("waiting for it")).not.toContain("Listening")
      yield* proxy.repliesAre("delivered")
      yield* untilLogged("Listening")
    }),
  )

  it.scoped("while its statements run out of time", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      yield* Effect.scoped(startServer(database))
      const sql = yield* connectTo(database)

      const untilLogged = yield* sql`lock table second_steps`.pipe(
        Effect.zipRight(launch(database.DATABASE_URL)),
        Effect.tap((untilLogged) => untilLogged("waiting for it")),
        sql.withTransaction,
      )
      expect(yield* untilLogged("Listening")).not.toMatch(/ERROR|FATAL/)
    }),
  )
})
