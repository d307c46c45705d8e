import { FileSystem, HttpApiSchema } from "@effect/platform"
import { Array, Effect, Record, Schema } from "effect"
import { join, posix } from "node:path"
import { readFiles } from "./files.ts"

export const sources = {
  domain: "packages/domain/src",
  server: "apps/server/src",
  web: "apps/web/src",
  e2e: "apps/e2e/src",
}

const lists = [sources.domain, sources.server, sources.web].map((source) => `${source}/features.ts`)

const list = /(export const features\b[^=]*=[^[]*\[)([^\]]*)/

class ListMovedError extends Schema.TaggedError<ListMovedError>()(
  "ListMovedError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 409 }),
) {}

class FeatureInUseError extends Schema.TaggedError<FeatureInUseError>()(
  "FeatureInUseError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 409 }),
) {}

/** Where a feature lives, in each package. */
export const foldersOf = (folder: string): Array<string> =>
  Record.values(sources).map((source) => `${source}/features/${folder}`)

export const isWithin = (path: string, folders: ReadonlyArray<string>): boolean =>
  folders.some((folder) => `${path}/`.startsWith(`${folder}/`))

/** The text of each package's `features.ts`, by its path. */
export const readLists = Effect.fnUntraced(function* (root: string) {
  const fs = yield* FileSystem.FileSystem
  const read = (path: string) =>
    Effect.filterOrFail(
      fs.readFileString(join(root, path)),
      (text) => list.test(text),
      () => new ListMovedError({ message: `${path} must have "export const features = [...]".` }),
    )
  return yield* Effect.all(Record.fromIterableWith(lists, (path) => [path, read(path)]))
})

const editEntries = (text: string, edit: (entries: Array<string>) => Array<string>) =>
  text.replace(list, (_, start: string, entries: string) => {
    const listed = entries.split(",").map((entry) => entry.trim())
    return start + edit(listed.filter((entry) => entry !== "")).join(", ")
  })

const importLines = /^import [^"]*"(.+)"\r?\n/gm

/** Lists a feature last. Its import goes after the packages, and among the files by its path. */
export const withFeature = (text: string, name: string, from: string): string => {
  const last = [...text.matchAll(importLines)].findLast(
    ([, path = ""]) => !path.startsWith(".") || path < from,
  )
  const end = (last?.index ?? 0) + (last?.[0].length ?? 0)
  const imported = `${text.slice(0, end)}import { ${name} } from "${from}"\n${text.slice(end)}`
  return editEntries(imported.replace(/"\n(?!import |\r?\n)/, "$&\n"), Array.append(name))
}

export const withoutFeature = (text: string, folder: string): string => {
  const line = new RegExp(`^import \\{ (\\w+) \\} from "\\./features/${folder}/.*\r?\n`, "m")
  const name = line.exec(text)?.[1]
  return editEntries(
    text.replace(line, ""),
    Array.filter((entry) => entry !== name),
  )
}

export const specifiersIn = (text: string): Array<string> =>
  Array.flatMapNullable([...text.matchAll(/(?:from |import ?\(?)"([^"]+)"/g)], ([, it]) => it)

/** The path that a file's specifier names, as far as it is in this repository. */
export const targetOf = (file: string, specifier: string): string =>
  specifier
    .replace(/^\..*/, (relative) => posix.join(posix.dirname(file), relative))
    .replace(/^@app\/domain/, sources.domain)
    .replace(/^@app\/server/, sources.server)

/** Fails if code outside these features imports them, since it would no longer compile. */
export const requireUnused = Effect.fnUntraced(function* (
  root: string,
  features: ReadonlyArray<string>,
) {
  const folders = features.flatMap(foldersOf)
  const code = yield* readFiles(root, ...Record.values(sources))
  const users = Record.toEntries(code)
    .filter(([path]) => !isWithin(path, [...folders, ...lists]))
    .filter(([path, text]) =>
      specifiersIn(text).some((it) => isWithin(targetOf(path, it), folders)),
    )
    .map(([path]) => path.replace(/.*\/features\/([^/]+)\/.*/, "The feature $1"))
  yield* Array.match(users, {
    onEmpty: () => Effect.void,
    onNonEmpty: ([path]) =>
      new FeatureInUseError({
        message: `${path} refers to ${features.join(" or ")}, so remove or change that first.`,
      }),
  })
})
