import { FileSystem } from "@effect/platform"
import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { join } from "node:path"
import { killPostgres } from "../database/testing/kill-postgres.ts"
import { temporaryDataDir } from "../database/testing/temporary-data-dir.ts"
import { newStaff } from "./clients.ts"
import { withSettings } from "./launch-server.ts"
import { statusOf, until } from "./observe.ts"
import { postSession, signIn } from "./remote-client.ts"
import { serverCommand, ServerProcessTest, startServer } from "./server-process.ts"
import { watchedProcess } from "./watched-process.ts"

layer(ServerProcessTest, { excludeTestServices: true })("the local server", (it) => {
  it.scoped("keeps its data through Ctrl-C, its own crash, and a crash of both", () =>
    Effect.gen(function* () {
      const fs = yield* FileSystem.FileSystem
      const DATA_DIR = yield* temporaryDataDir
      const home = join(DATA_DIR, "postgres")
      const start = startServer({ DATA_DIR, DEMO: "false" }, "local.js")

      const first = yield* start
      const added = yield* (yield* signIn(first.url)).rpc.staff.create(newStaff("clerk"))
      const restart = Effect.tap(start, ({ url }) =>
        Effect.gen(function* () {
          const { rpc } = yield* signIn(url)
          expect(yield* rpc.staff.list({})).toContainEqual(added)
        }),
      )

      yield* first.kill("SIGINT")
      expect(yield* first.exit).toMatchObject({ code: 0 })
      expect(yield* fs.exists(join(home, "cluster/postmaster.pid"))).toBe(false)

      yield* (yield* restart).kill("SIGKILL")
      yield* (yield* restart).kill("SIGKILL")
      yield* killPostgres(home)
      yield* restart
    }),
  )

  it.scoped("starts its Postgres again when that is killed", () =>
    Effect.gen(function* () {
      const DATA_DIR = yield* temporaryDataDir
      const server = yield* startServer({ DATA_DIR, DEMO: "false" }, "local.js")
      const { rpc } = yield* signIn(server.url)
      const added = yield* rpc.staff.create(newStaff("clerk"))

      yield* killPostgres(join(DATA_DIR, "postgres"))
      yield* until(server.output, (output) => output.includes("Postgres has stopped"))
      yield* until(statusOf(`${server.url}/health/ready`), (status) => status === 200)
      expect(yield* rpc.staff.list({})).toContainEqual(added)
    }),
  )

  it.scoped("prints its URL, offers the demo, and refuses a second start on its data", () =>
    Effect.gen(function* () {
      const DATA_DIR = yield* temporaryDataDir
      const server = yield* startServer({ DATA_DIR }, "local.js")

      const second = yield* watchedProcess(
        withSettings(yield* serverCommand("local.js"), { DATA_DIR }),
      )
      const { code, output } = yield* second.exit
      expect(code).toBe(1)
      expect(output).toMatch(/^Another server is using .+ set DATA_DIR to another folder\.\n$/)

      const demo = { email: "clerk@example.com", password: "demo-password" }
      expect((yield* postSession(server.url, demo)).status).toBe(200)
      expect(yield* server.output).toContain(`is ready at ${server.url}`)
      expect(yield* server.output).toMatch(/Postgres \d+\S* from .+ keeps its data in /)
    }),
  )
})
