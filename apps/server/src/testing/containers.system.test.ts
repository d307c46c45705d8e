import {
  Command,
  FileSystem,
  HttpServer,
  HttpServerRequest,
  HttpServerResponse,
} from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { expect, layer } from "@effect/vitest"
import { Boolean, Config, Effect } from "effect"
import { createServer } from "node:http"
import { join } from "node:path"
import { withSettings } from "./launch-server.ts"
import { until } from "./observe.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "./server-process.ts"
import { watchedProcess } from "./watched-process.ts"

const root = join(import.meta.dirname, "../../../..")

const manual = Effect.flatMap(FileSystem.FileSystem, (fs) =>
  fs.readFileString(join(root, "docs/operations.md")),
)

/** The names in the first column of the first table under "Settings". */
const documentedSettings = Effect.gen(function* () {
  const page = yield* manual
  const table = /^## Settings$[^|]+(\|.+\n)+/m.exec(page)?.[0] ?? ""
  return table.split("\n").flatMap((row) => row.split("|")[1]?.match(/[A-Z_]{4,}/g) ?? [])
})

const composedWith = Effect.fnUntraced(function* (lines: ReadonlyArray<string>) {
  const fs = yield* FileSystem.FileSystem
  const envFile = yield* fs.makeTempFileScoped()
  yield* fs.writeFileString(envFile, lines.join("\n"))
  const compose = yield* withSettings(
    Command.make("docker-compose", "--env-file", envFile, "--profile", "traces", "config"),
    // As conda leaves it.
    { PATH: yield* Config.string("PATH"), HOST: "x86_64-conda-linux-gnu" },
  ).pipe(Command.workingDirectory(root), watchedProcess)
  const result = yield* compose.exit
  expect(result).toMatchObject({ code: 0 })
  return result.output.replaceAll(/["']/g, "")
})

layer(ServerProcessTest, { excludeTestServices: true })("containers", (it) => {
  it.scoped("compose takes every documented setting from .env", () =>
    Effect.gen(function* () {
      const names = (yield* documentedSettings).filter((name) => name !== "HOST")
      expect(names).toEqual(expect.arrayContaining(["PORT", "DATABASE_URL", "ALLOWED_HOSTS"]))

      const composed = yield* composedWith([
        "PUBLISH_IP=127.0.0.9",
        ...names.map((it) => `${it}=4321`),
      ])
      expect(names.filter((name) => !composed.includes(` ${name}: 4321\n`))).toEqual([])
      expect(composed).toContain("127.0.0.9")
      expect(composed).not.toContain("3000")
    }),
  )

  it.scoped("compose takes any password whole, if it is written as the manual shows", () =>
    Effect.gen(function* () {
      const shown = (yield* manual).match(/^(ADMIN|POSTGRES)_PASSWORD=.*/gm) ?? []
      const composed = yield* composedWith(shown.map((line) => line.replace("...", "pa$s #word")))

      // Compose prints a dollar sign doubled.
      expect(composed).toContain("ADMIN_PASSWORD: pa$$s #word")
      expect(composed).toContain("PGPASSWORD: pa$$s #word")
    }),
  )

  it.scoped("compose keeps rows out of Postgres's log, and its way to connect works", () =>
    Effect.gen(function* () {
      const url = new URL((yield* emptyDatabase).DATABASE_URL)
      const PGPASSWORD = url.password
      const composed = yield* composedWith([`POSTGRES_PASSWORD=${PGPASSWORD}`])
      expect(composed).toContain("log_error_verbosity=terse")
      expect(composed).toContain(`PGPASSWORD: ${PGPASSWORD}`)

      url.password = ""
      const server = yield* startServer({ DATABASE_URL: url.href, PGPASSWORD })
      yield* until(server.output, (output) => output.includes("Listening"))
      expect(yield* server.output).toContain(server.url)
    }),
  )

  it.scoped("`test:docker` fails, and says why, when no container starts", () =>
    Effect.gen(function* () {
      const fs = yield* FileSystem.FileSystem
      // An engine that only introduces itself. With none, testcontainers would find the machine's.
      const engine = yield* NodeHttpServer.make(createServer, { host: "127.0.0.1", port: 0 })
      yield* engine.serve(
        Effect.map(HttpServerRequest.HttpServerRequest, ({ url }) =>
          Boolean.match(url.includes("/info"), {
            onTrue: () => HttpServerResponse.unsafeJson({}),
            onFalse: () => HttpServerResponse.empty({ status: 500 }),
          }),
        ),
      )
      const vitest = join(root, "node_modules/vitest/vitest.mjs")
      const run = yield* withSettings(
        Command.make(process.execPath, vitest, "run", "--mode", "docker", "start-up.test"),
        {
          DOCKER_HOST: HttpServer.formatAddress(engine.address).replace("http", "tcp"),
          HOME: yield* fs.makeTempDirectoryScoped(),
          PATH: "/nowhere",
        },
      ).pipe(Command.workingDirectory(join(root, "apps/server")), watchedProcess)

      const { code, output } = yield* run.exit
      expect(output).toContain("These tests need a running Docker engine")
      expect(output).toContain("500")
      expect(code).toBe(1)
    }),
  )
})
