import { Command, FileSystem } from "@effect/platform"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Array, Console, Effect } from "effect"
import { cp } from "node:fs/promises"
import { basename } from "node:path"
import { readDockerfile } from "../check-package/dockerfile.ts"
import { CheckFailedError } from "../errors.ts"
import { inRepo } from "../paths.ts"
import { run } from "../run.ts"

// Two words with an irregular plural, then one word that is its own plural.
const names = ["trial-entry", "sheep"]

// These go through every RPC or every topic, and so through the new ones.
const sharedTests = ["app-rpcs.test.ts", "change-service.test.ts"]

const scaffoldIn = (cwd: string, name: string) =>
  Command.make(process.execPath, "--import=tsx", "apps/tooling/src/scaffold/main.ts", name).pipe(
    Command.workingDirectory(cwd),
    Command.stderr("inherit"),
    Command.lines,
    Effect.map((lines) => lines.slice(1).map((path) => path.trim())),
    Effect.filterOrFail(
      Array.isNonEmptyArray,
      () => new CheckFailedError({ message: `Scaffolding ${name} wrote nothing.` }),
    ),
  )

// Scaffolds in a temporary copy, then checks what was written there.
Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const cwd = yield* fs.makeTempDirectoryScoped()
  const { ignored } = yield* readDockerfile
  const filter = (path: string) => !ignored.includes(basename(path))
  const pnpm = (...words: Array<string>) => run(["pnpm", ...words], { cwd })

  yield* Effect.tryPromise(() => cp(inRepo(), cwd, { recursive: true, filter }))
  yield* pnpm("install", "--frozen-lockfile", "--prefer-offline", "--reporter=silent")
  const written = yield* Effect.forEach(names, (name) => scaffoldIn(cwd, name))
  const paths = Array.dedupe(written.flat())

  yield* pnpm("exec", "prettier", "--check", ...paths)
  yield* pnpm("--filter=@app/domain", "--filter=@app/server", "--filter=@app/web", "exec", "tsc")
  yield* pnpm("lint", ...paths)
  yield* pnpm("test", ...sharedTests, ...paths.filter((path) => path.includes(".test.")))
  yield* Console.log("✓ scaffolded features pass the format, type and lint checks, and their tests")
}).pipe(Effect.scoped, Effect.provide(NodeContext.layer), NodeRuntime.runMain)
