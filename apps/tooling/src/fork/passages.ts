import { FileSystem } from "@effect/platform"
import { Effect, Record } from "effect"
import { isWithin } from "../feature-folders.ts"
import { readFiles, textAt } from "../files.ts"
import { join } from "node:path"

const passage = /<!-- example -->(?:(?!<!-- \/example -->)[^])*<!-- \/example -->/g

// A passage that fills a line, a list's item or a table's row takes that with it.
const wholeLines = new RegExp(`^[ |-]*${passage.source}[ |]*\n`, "gm")

export const withoutPassages = (page: string): string =>
  page.replace(wholeLines, "").replace(passage, "")

/** Each page that stays and has passages about the example, without them. */
export const strippedPages = Effect.fnUntraced(function* (
  root: string,
  removals: ReadonlyArray<string>,
) {
  const fs = yield* FileSystem.FileSystem
  const names = (yield* fs.readDirectory(root)).filter((name) => name.endsWith(".md"))
  const atRoot = yield* Effect.all(
    Record.fromIterableWith(names, (name) => [name, textAt(join(root, name))]),
  )
  const pages = Record.filter(
    { ...Record.getSomes(atRoot), ...(yield* readFiles(root, "docs")) },
    (text, path) => path.endsWith(".md") && !isWithin(path, removals) && text.search(passage) >= 0,
  )
  return Record.map(pages, withoutPassages)
})
