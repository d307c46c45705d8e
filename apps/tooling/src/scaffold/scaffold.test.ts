import { NodeContext } from "@effect/platform-node"
import { expect, layer } from "@effect/vitest"
import { Context, Effect, Either, Layer, Record } from "effect"
import { applyChange } from "../change.ts"
import { sources } from "../feature-folders.ts"
import { readFiles, writeFiles } from "../files.ts"
import { inRepo } from "../paths.ts"
import { folderWith } from "../testing/folder.ts"
import { parseName } from "./names.ts"
import { scaffold } from "./scaffold.ts"
import { columnOf } from "./sql-words.ts"
import { undo } from "./undo.ts"

const copyOfSources = readFiles(inRepo(), ...Record.values(sources)).pipe(
  Effect.flatMap(folderWith),
  Effect.tap((root) => writeFiles(root, { ".prettierrc": "semi: false\nprintWidth: 100" })),
)

class Copy extends Context.Tag("Copy")<Copy, string>() {}

const CopyTest = Layer.provideMerge(Layer.scoped(Copy, copyOfSources), NodeContext.layer)

const add = (root: string, line: string) =>
  Effect.tap(scaffold(root, line.split(" ")), (change) => applyChange(root, change))

const remove = (root: string, name: string) =>
  Effect.tap(undo(root, name), ({ change }) => applyChange(root, change))

const refusalOf = <A, E extends Error, R>(attempt: Effect.Effect<A, E, R>) =>
  Effect.map(Effect.flip(attempt), ({ message }) => message)

const migrationIn = ({ writes }: { readonly writes: Record<string, string> }) =>
  Record.toEntries(writes).find(([path]) => path.includes("/migrations/")) ?? ["", ""]

// CI also scaffolds on a copy, and shows that the output passes lint, the type check and its tests.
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

  it.effect.each([
    ["lens", "lenses"],
    ["canvas", "canvases"],
    ["sms", "sms"],
    ["sensor-data", "sensor_data"],
    ["virus", "viruses"],
    ["schema", "schemas"],
    ["basis", "bases"],
  ] as const)("makes of %j the table %j", ([name, table]) =>
    Effect.sync(() => {
      expect(Either.map(parseName(name), (names) => names.table)).toEqual(Either.right(table))
    }),
  )

  it.effect.each([
    ["baseURL", "base_url"],
    ["rawHTMLBody", "raw_html_body"],
    ["tagIDs", "tag_ids"],
    ["line1Text", "line1_text"],
  ] as const)("gives the field %j the column %j", ([field, column]) =>
    Effect.sync(() => {
      expect(columnOf(field)).toBe(column)
    }),
  )

  it.scoped("goes by --plural when it adds, refers to and undoes, and varies the icon", () =>
    Effect.gen(function* () {
      const root = yield* copyOfSources
      const parent = yield* add(root, "trial-premises --plural trial-sites")
      const child = yield* add(root, "trial siteId:ref=trial-premises")
      const iconOf = ({ writes }: typeof child) =>
        /icon: \w+/.exec(Record.values(writes).join())?.[0]

      expect(migrationIn(child)[1]).toContain("references trial_sites")
      expect(iconOf(child)).not.toBe(iconOf(parent))
      yield* remove(root, "trial")
      expect((yield* remove(root, "trial-premises")).dropCommand).toContain(" trial_sites ")
    }),
  )

  it.scoped("adds a parent and a child, and undoes them in the other order", () =>
    Effect.gen(function* () {
      const root = yield* copyOfSources
      const before = yield* readFiles(root, ".")
      const parent = yield* add(root, "trial-run")
      const child = yield* add(root, "trial-entry runId:ref=trial-run")
      const numberOf = (change: typeof child) => Number(/\d{14}/.exec(migrationIn(change)[0]))

      expect(numberOf(child)).toBeGreaterThan(numberOf(parent))
      expect(Record.keys(child.writes).filter((path) => !path.includes("/trial-entries/"))).toEqual(
        [sources.domain, sources.server, sources.web].map((source) => `${source}/features.ts`),
      )
      expect(yield* refusalOf(add(root, "TrialEntry"))).toContain("trial-entries already exists")
      expect(yield* refusalOf(remove(root, "trial-run"))).toMatch(/trial-entries.* refers to/)

      const { dropCommand } = yield* remove(root, "trial-entry")
      expect(dropCommand).toBe(`pnpm drop-table trial_entries ${numberOf(child)}`)
      yield* remove(root, "trial-run")
      expect(yield* readFiles(root, ".")).toEqual(before)
      expect(yield* refusalOf(remove(root, "trial-run"))).toContain("no feature")
    }),
  )

  it.scoped("refers to a feature by the plural that its folder has", () =>
    Effect.gen(function* () {
      const root = yield* Copy
      yield* writeFiles(root, { [`${sources.web}/features/trial-mouses/trial-mouse-kind.ts`]: "" })
      const change = yield* scaffold(root, ["trial", "mouseId:ref=trial-mouse"])

      expect(migrationIn(change)[1]).toContain("references trial_mouses")
    }),
  )

  it.effect("quotes the words that SQL reserves, and the quotes in an option", () =>
    Effect.gen(function* () {
      const change = yield* scaffold(yield* Copy, ["trial", "order:integer", "user:choice=O'Neil"])

      expect(migrationIn(change)[1]).toContain(`"order" integer not null`)
      expect(migrationIn(change)[1]).toContain(`check ("user" in ('O''Neil'))`)
    }),
  )

  it.effect.each([
    ["", "in the letters a to z"],
    ["9lives", "in the letters a to z"],
    ["../up", "in the letters a to z"],
    ["café", "in the letters a to z"],
    ["title:text", "in the letters a to z"],
    ["x".repeat(41), "at most 40 characters"],
    ["trial entries", "Use the singular: trial entry."],
    ["reference", '"references" is a reserved word'],
    ["trial --plural health", '"health" is a reserved word, so name another with --plural'],
    ["cluster lock", '"cluster_locks" is a reserved word'],
    ["staff", 'the database already has "staff"'],
    ["change", 'there are RPCs named "change.…"'],
    ["schema", 'already uses "Schema"'],
    ["throttle", 'already uses "Throttle'],
    ["trial title:string", 'needs one of these types, not "string"'],
    ["trial title body:text", "Give the field title a type"],
    ["trial title:text:required", 'optional or unique, not "required"'],
    ["trial title:text=long", 'takes no "="'],
    ["trial title:text title:date", "The field title is repeated"],
    ["trial trial:text trialId:ref=trial:optional", "is repeated"],
    ["trial id:text", "The name id is reserved"],
    ["trial createdAt:date", "is reserved"],
    ["trial constructor:text", "is reserved"],
    ["trial xmin:integer", "is reserved"],
    ["trial first_name:text", "Write the field first_name as firstName"],
    ["trial 1st:text", "starting with a letter"],
    [`trial ${"a".repeat(55)}:text`, "a shorter name"],
    ["trial size:choice", "List the options of size"],
    ["trial size:choice=S,,L", "List the options of size"],
    ["trial size:choices=S,S", "repeats an option"],
    ["trial size:choice=`S`", "can't hold a backtick"],
    ["trial done:boolean:unique", "too few values"],
    ["trial ownerId:ref", "Say what ownerId refers to"],
    ["trial ownerId:ref=nobody", 'There is no feature "nobody"'],
    ["trial parentId:ref=trial", "Make parentId optional"],
    ["trial --plural", "Usage:"],
    ["trial --plural ../up", "in the letters a to z"],
    ["trial a:text stage:state=Open", "two or more states"],
    ["trial a:text stage:state=A,B:optional", "can't be optional"],
    ["trial a:text stage:state=A,B step:state=C,D", "has one state"],
    ["trial stage:state=A,B", "a field beside its state"],
    ["trial photo:file:unique", "leave out :unique"],
    ["trial trialIds:refs=trial:unique", "can't be unique"],
    ["trial lines.photo:file", "can't hold a file such as lines.photo, so scaffold the rows as"],
    ["trial lines.code:text:unique", "can't be unique, so scaffold the rows as"],
    ["trial lines.parts.code:text", "can't hold rows"],
    ["trial lines.code:text lines.code:date", "The field code is repeated"],
    ["trial lines:text lines.code:date", "The field lines is repeated"],
    ["trial baseURL:text baseUrl:text", "is repeated"],
    ["trial owner:text --visible-to owner", "with a staff field"],
    ["trial a:text upId:ref=trial:optional --within upId", "a required ref to another feature"],
  ] as const)("refuses %j", ([line, reason]) =>
    Effect.gen(function* () {
      expect(yield* refusalOf(add(yield* Copy, line))).toContain(reason)
    }),
  )

  it.scoped("refuses when it can't find a list to join", () =>
    Effect.gen(function* () {
      const root = yield* copyOfSources
      yield* writeFiles(root, { "apps/web/src/features.ts": "export {}" })
      expect(yield* refusalOf(add(root, "trial"))).toContain("apps/web/src/features.ts must have")
    }),
  )
})
