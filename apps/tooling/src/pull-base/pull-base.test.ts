import { NodeContext } from "@effect/platform-node"
import { expect, layer } from "@effect/vitest"
import { Effect, Option } from "effect"
import { readFiles, writeFiles } from "../files.ts"
import { type ForkRecord, readRecord } from "../fork-record.ts"
import { git, gitLines } from "../git.ts"
import { releasedMark } from "../released-paths.ts"
import { outputOf } from "../run.ts"
import { folderWith } from "../testing/folder.ts"
import { pullBase } from "./pull-base.ts"

const src = "apps/app/src"
const code = `${src}/code.ts`
const settings = (...names: Array<string>) => names.map((it) => `| \`${it}\` | none |\n`).join("")

// A small stand-in for the base, whose fork takes out a sample and two released paths.
const firstVersion = {
  ".gitignore": "node_modules/\n",
  "package.json": `{ "scripts": { "fork": "node fork.cjs" } }`,
  "pnpm-lock.yaml": "lockfileVersion: '9.0'\nimporters:\n  .: {}\n",
  "fork.cjs": `const fs = require("node:fs")
    fs.writeFileSync("name.txt", process.argv[2])
    for (const it of ["features/sample", "wanted.ts", "unwanted.ts"])
      fs.rmSync("${src}/" + it, { recursive: true, force: true })`,
  "README.md": "# Base\n",
  "docs/operations.md": settings("PORT"),
  "apps/app/package.json": "{}",
  "packages/notes.txt": "",
  [code]: "one\ntwo\nthree\nfour\nfive\n",
  [`${src}/features/sample/old.ts`]: "old\n",
}

const secondVersion = {
  "README.md": "# Base, improved\n",
  "docs/operations.md": settings("PORT", "COLOUR"),
  [code]: "ONE\ntwo\nthree\nfour\nfive\n",
  [`${src}/migrations/0002-colours.ts`]: "colours\n",
  [`${src}/wanted.ts`]: `${releasedMark}\n`,
  [`${src}/unwanted.ts`]: `${releasedMark}\n`,
  [`${src}/features/sample/old.ts`]: "changed\n",
  [`${src}/features/sample/new.ts`]: "new\n",
}

const commit = Effect.fnUntraced(function* (root: string, files: Record<string, string>) {
  yield* writeFiles(root, files)
  yield* git(root, "init")
  yield* git(root, "config", "user.name", "Test")
  yield* git(root, "config", "user.email", "test@example.com")
  yield* git(root, "config", "commit.gpgsign", "false")
  yield* git(root, "add", "--all")
  yield* git(root, "commit", "--message=Change")
  return yield* git(root, "rev-parse", "HEAD")
})

/** A base with two versions, and a fork of the first that shares no history with it. */
const forkWith = Effect.fnUntraced(function* (files: Record<string, string>) {
  const base = yield* folderWith({})
  const first = yield* commit(base, firstVersion)
  const second = yield* commit(base, secondVersion)
  const root = yield* folderWith(firstVersion)
  yield* outputOf(["node", "fork.cjs", "Mine"], { cwd: root })
  yield* commit(root, files)
  const pull = (commit: ForkRecord["commit"], ref = "HEAD") =>
    pullBase(root, { commit, arguments: ["Mine"] }, { repository: base, ref, cwd: root })
  return { root, first: Option.some(first), second: Option.some(second), pull }
})

layer(NodeContext.layer, { excludeTestServices: true })("pull-base", (it) => {
  it.scoped("merges the base's changes with the fork's, once, and leaves the sample out", () =>
    Effect.gen(function* () {
      const own = { [`${src}/features/own/own.ts`]: `import "../../wanted.ts"\n` }
      const { root, second, pull } = yield* forkWith({
        ...own,
        "README.md": "# Mine\n",
        [code]: "one\ntwo\nthree\nfour\nFIVE\n",
      })
      const report = yield* pull(Option.none())

      expect(report).toMatch(
        /migrations.*\n {2}0002-colours\nNew settings.*\n {2}COLOUR\nYour code/,
      )
      expect(yield* readFiles(root, src)).toEqual({
        ...own,
        [code]: "ONE\ntwo\nthree\nfour\nFIVE\n",
        [`${src}/migrations/0002-colours.ts`]: "colours\n",
        [`${src}/wanted.ts`]: `${releasedMark}\n`,
      })
      expect(yield* git(root, "show", "HEAD:README.md")).toBe("# Mine")
      expect(yield* readRecord(root)).toEqual(Option.some({ commit: second, arguments: ["Mine"] }))

      yield* pull(second)
      expect(yield* git(root, "rev-list", "--count", "HEAD")).toBe("2")
      expect(yield* git(root, "status", "--porcelain")).toBe("")
    }),
  )

  it.scoped("leaves a conflict only where both have changed a line", () =>
    Effect.gen(function* () {
      const { root, first, pull } = yield* forkWith({ [code]: "uno\ntwo\nthree\nfour\nfive\n" })

      expect((yield* Effect.flip(pull(first))).message).toContain(`conflict:\n  ${code}\n`)
      expect(yield* gitLines(root, "diff", "--name-only", "--diff-filter=U")).toEqual([code])
    }),
  )

  it.scoped("refuses an unknown ref, and uncommitted changes", () =>
    Effect.gen(function* () {
      const { root, first, pull } = yield* forkWith({})
      expect((yield* Effect.flip(pull(first, "v9"))).message).toContain("no branch, tag or commit")

      yield* writeFiles(root, { "notes.txt": "Not committed" })
      expect((yield* Effect.flip(pull(first))).message).toContain("uncommitted changes")
      expect(yield* git(root, "status", "--porcelain")).toBe("?? notes.txt")
    }),
  )
})
