import { FileSystem } from "@effect/platform"
import { Array, Effect, Record } from "effect"
import nodePlop, { type ActionType, type NodePlopAPI } from "node-plop"
import { join } from "node:path"
import { readFiles, writeFiles } from "../files.ts"
import type { Names } from "./names.ts"
import { TemplateFailedError, WiringMovedError } from "./scaffold-errors.ts"
import { migrationsFolder, type Wire, wiring } from "./wiring.ts"

export const sources = {
  domain: "packages/domain/src",
  server: "apps/server/src",
  web: "apps/web/src",
}

/** Packages come first, then files in the order of their paths. */
const withImport = (text: string, { name, from }: Wire["imports"][number]) => {
  const last = [...text.matchAll(/^import [^"]*"(.+)"\r?\n/gm)].findLast(
    ([, path = ""]) => !path.startsWith(".") || path < from,
  )
  const end = (last?.index ?? 0) + (last?.[0].length ?? 0)
  return `${text.slice(0, end)}import { ${name} } from "${from}"\n${text.slice(end)}`
}

const actionsFor = (plop: NodePlopAPI): Array<ActionType> => [
  ...Record.collect(sources, (part, source) => ({
    type: "addMany",
    base: `templates/${part}`,
    templateFiles: `templates/${part}/*`,
    destination: `${source}/{{folder}}`,
  })),
  {
    type: "add",
    templateFile: "templates/migration.ts.hbs",
    path: `${migrationsFolder}/{{number}}-{{folder}}.ts`,
  },
  ...wiring.map(({ path, after, entry, imports }) => ({
    type: "modify",
    path,
    pattern: after,
    template: `$&${entry}`,
    transform: (text: string, data: object) =>
      imports
        .map(Record.map((template) => plop.renderString(template, data)))
        .reduce(withImport, text),
  })),
]

const readWired = Effect.fnUntraced(function* (root: string, { path, after }: Wire) {
  const fs = yield* FileSystem.FileSystem
  const message = `The list in ${path} isn't where it was. Adapt apps/tooling/src/scaffold/wiring.ts.`
  const text = yield* Effect.filterOrFail(
    fs.readFileString(join(root, path)),
    (text) => after.test(text),
    () => new WiringMovedError({ message }),
  )
  return [path, text] as const
})

const nextMigrationNumber = Effect.fnUntraced(function* (root: string) {
  const fs = yield* FileSystem.FileSystem
  const files = yield* fs.readDirectory(join(root, migrationsFolder))
  const numbers = files.map((file) => Number.parseInt(file)).filter(Number.isInteger)
  return String(Math.max(0, ...numbers) + 1).padStart(4, "0")
})

/** Every file that the feature adds or changes. Plop works in a temporary folder, not in `root`. */
export const generate = Effect.fnUntraced(function* (root: string, names: Names) {
  const fs = yield* FileSystem.FileSystem
  const stage = yield* fs.makeTempDirectoryScoped()
  const wired = yield* Effect.forEach(wiring, (wire) => readWired(root, wire))
  yield* writeFiles(stage, Record.fromEntries(wired))

  const plop = yield* Effect.promise(() => nodePlop("", { destBasePath: stage, force: false }))
  plop.setPlopfilePath(import.meta.dirname)
  const generator = plop.setGenerator("feature", { actions: actionsFor(plop) })
  const number = yield* nextMigrationNumber(root)
  yield* Effect.filterOrFail(
    Effect.promise(() => generator.runActions({ ...names, number })),
    ({ failures }) => Array.isEmptyArray(failures),
    ({ failures }) => new TemplateFailedError({ message: failures[0]?.error ?? "" }),
  )
  return yield* readFiles(stage, ".")
}, Effect.scoped)
