import { NotSignedInError } from "@app/domain/auth/auth-errors"
import { Command } from "@effect/platform"
import { expect, layer } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { codeFor } from "./auth/two-step/testing/two-step.ts"
import { temporaryDataDir } from "./database/testing/temporary-data-dir.ts"
import { newStaff } from "./testing/clients.ts"
import { withSettings, type Settings } from "./testing/launch-server.ts"
import { firstAdmin, postSession, signIn } from "./testing/remote-client.ts"
import {
  emptyDatabase,
  serverCommand,
  ServerProcessTest,
  startServer,
} from "./testing/server-process.ts"
import { watchedProcess } from "./testing/watched-process.ts"

const resetPassword = Effect.fnUntraced(function* (settings: Settings, ...args: Array<string>) {
  const [script] = Command.flatten(yield* serverCommand("reset-password.js"))
  const command = Command.make(script.command, ...script.args, ...args)
  const { code, output } = yield* (yield* watchedProcess(withSettings(command, settings))).exit
  return { code, lastLine: output.trimEnd().split("\n").at(-1) ?? "" }
})

const statusAt = (url: string, password: string) =>
  Effect.map(postSession(url, { ...firstAdmin, password }), ({ status }) => status)

layer(ServerProcessTest, { excludeTestServices: true })("reset-password", (it) => {
  it.scoped("ends a member's sessions, lockout and second step, and refuses all else", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const { url } = yield* startServer(database)
      const { rpc } = yield* signIn(url)
      const gone = yield* Effect.flatMap(rpc.staff.create(newStaff("clerk")), rpc.staff.deactivate)
      const refusals = yield* Effect.forEach(
        [[], ["nobody@example.com"], [gone.details.email]],
        (args) => resetPassword(database, ...args),
      )
      expect(refusals).toEqual([
        { code: 1, lastLine: "Usage: reset-password <email>" },
        { code: 1, lastLine: "No staff member has this email." },
        { code: 1, lastLine: "This member is deactivated, so can't sign in." },
      ])

      const { uri } = yield* rpc.staff.startTwoStep({
        password: Redacted.make(firstAdmin.password),
      })
      yield* rpc.staff.confirmTwoStep({ code: yield* codeFor(uri) })
      yield* Effect.replicateEffect(statusAt(url, "a guess"), 10)
      const { code, lastLine } = yield* resetPassword(database, firstAdmin.email.toUpperCase())

      expect(code).toBe(0)
      expect(yield* Effect.flip(rpc.staff.me({}))).toBeInstanceOf(NotSignedInError)
      expect(yield* statusAt(url, firstAdmin.password)).toBe(401)
      expect(yield* statusAt(url, lastLine)).toBe(200)
    }),
  )

  it.scoped("reaches the embedded database, running or not", () =>
    Effect.gen(function* () {
      const settings = { DATA_DIR: yield* temporaryDataDir, DEMO: "false" }
      const first = yield* startServer(settings, "local.js")
      const beside = yield* resetPassword(settings, firstAdmin.email)
      expect(yield* statusAt(first.url, beside.lastLine)).toBe(200)

      yield* first.kill("SIGINT")
      const alone = yield* resetPassword(settings, firstAdmin.email)
      const second = yield* startServer(settings, "local.js")
      expect(yield* statusAt(second.url, alone.lastLine)).toBe(200)
    }),
  )
})
