import { NodeContext } from "@effect/platform-node"
import { expect, layer } from "@effect/vitest"
import { Context, Effect, Either, Layer, Record } from "effect"
import { readFiles, writeFiles } from "../files.ts"
import { inRepo } from "../paths.ts"
import { folderWith } from "../testing/folder.ts"
import { sources } from "./generate.ts"
import { parseName } from "./names.ts"
import { scaffold } from "./scaffold.ts"
import { migrationsFolder } from "./wiring.ts"

const copyOfSources = Effect.flatMap(readFiles(inRepo(), ...Record.values(sources)), folderWith)

class Copy extends Context.Tag("Copy")<Copy, string>() {}

const CopyTest = Layer.provideMerge(Layer.scoped(Copy, copyOfSources), NodeContext.layer)

const refusalOf = Effect.fnUntraced(function* (root: string, name: string) {
  const before = yield* readFiles(root, ".")
  const { message } = yield* Effect.flip(scaffold(root, name))
  expect(yield* readFiles(root, ".")).toEqual(before)
  return message
})

// `pnpm check:scaffold` shows that what it writes passes lint, the type check and its tests.
layer(CopyTest)("the scaffold", (it) => {
  it.effect.each(["trial entry", "trial-entry", "trial_entry", "TrialEntry", "trialEntry"])(
    "reads %j as two words",
    (name) =>
      Effect.sync(() => {
        expect(parseName(name)).toEqual(
          Either.right(expect.objectContaining({ Entity: "TrialEntry", table: "trial_entries" })),
        )
      }),
  )

  it.scoped("adds one feature after another, but none twice", () =>
    Effect.gen(function* () {
      const root = yield* Copy
      yield* writeFiles(root, { [`${migrationsFolder}/9041-earlier.ts`]: "" })

      expect(yield* scaffold(root, "trial entry")).toContain(
        `${migrationsFolder}/9042-trial-entries.ts`,
      )
      expect(yield* scaffold(root, "trial run")).toContain(`${migrationsFolder}/9043-trial-runs.ts`)
      expect(yield* refusalOf(root, "TrialEntry")).toContain("src/trial-entries already exists")
    }),
  )

  it.scoped.each([
    ["", "in the letters a to z"],
    ["9lives", "in the letters a to z"],
    ["../up", "in the letters a to z"],
    ["café", "in the letters a to z"],
    ["--help", "in the letters a to z"],
    ["x".repeat(41), "at most 40 characters"],
    ["trial entries", "Use the singular: trial entry."],
    ["class", '"class" is a reserved word'],
    ["package", '"package" is a reserved word'],
    ["reference", '"references" is a reserved word'],
    ["asset", '"assets" is a reserved word'],
    ["key", '"key" is a reserved word'],
    ["cluster lock", '"cluster_locks" is a reserved word'],
    ["staff", "packages/domain/src/staff already exists"],
    ["failed attempt", 'the database already has "failed_attempts"'],
    ["option", 'already uses "Option"'],
    ["form", "already uses"],
    ["throttle", 'already uses "Throttle'],
  ] as const)("refuses %j, and changes nothing", ([name, reason]) =>
    Effect.gen(function* () {
      expect(yield* refusalOf(yield* Copy, name)).toContain(reason)
    }),
  )

  it.scoped("changes nothing when it can't find a list to join", () =>
    Effect.gen(function* () {
      const root = yield* copyOfSources
      yield* writeFiles(root, { "apps/web/src/router.tsx": "export {}" })
      expect(yield* refusalOf(root, "trial entry")).toContain("The list in apps/web/src/router.tsx")
    }),
  )
})
