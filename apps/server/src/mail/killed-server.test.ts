import { expect, layer } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { newStaff } from "../testing/clients.ts"
import { connectTo, until } from "../testing/observe.ts"
import { signIn } from "../testing/remote-client.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "../testing/server-process.ts"
import { MailServer, MailServerTest } from "./testing/mail-server.ts"

layer(Layer.merge(ServerProcessTest, MailServerTest), { excludeTestServices: true })((it) => {
  it.scoped("mail that a killed server was sending is sent by the next", () =>
    Effect.gen(function* () {
      const { answers, attemptsFor, messageTo, settings } = yield* MailServer
      const database = yield* emptyDatabase
      const sql = yield* connectTo(database)
      const { id, details } = newStaff("clerk")
      answers.set(details.email, "hang")

      const first = yield* startServer({ ...database, ...settings })
      yield* (yield* signIn(first.url)).rpc.staff.invite({ id, details })
      yield* until(attemptsFor(details.email), (count) => count > 0)
      yield* first.kill("SIGKILL")

      answers.delete(details.email)
      yield* sql`update _mail set next_attempt_at = next_attempt_at - interval '20 seconds'`
      yield* startServer({ ...database, ...settings })
      expect((yield* messageTo(details.email)).text).toContain("/set-password#")
    }),
  )
})
