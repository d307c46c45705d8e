import { FileSystem } from "@effect/platform"
import { Array, Effect, Option } from "effect"
import { join, sep } from "node:path"
import { textAt } from "../files.ts"
import { checkLink, isRelative } from "./links.ts"
import { parseMarkdown } from "./markdown.ts"
import { checkFence } from "./quotes.ts"

const checkPage = Effect.fnUntraced(function* (root: string, page: string, text: string) {
  const { links, fences, strayQuotes } = parseMarkdown(text)
  const at = (line: number) => (problem: string) => `${page}:${String(line)}: ${problem}`
  const found = yield* Effect.all([
    ...links
      .filter(({ url }) => isRelative(url))
      .map(({ line, url }) => Effect.map(checkLink(root, page, url), Option.map(at(line)))),
    ...fences.map((fence) => Effect.map(checkFence(root, fence), Option.map(at(fence.line)))),
  ])
  return [
    ...Array.getSomes(found),
    ...strayQuotes.map((line) => at(line)("No code follows this quote comment.")),
  ]
})

/** Every broken link and stale quote in the pages at the root and in docs/, each with its place. */
export const checkDocs = Effect.fnUntraced(function* (root: string) {
  const fs = yield* FileSystem.FileSystem
  const docs = yield* fs.readDirectory(join(root, "docs"), { recursive: true })
  const pages = Array.union(
    ["README.md"],
    [...(yield* fs.readDirectory(root)), ...docs.map((it) => `docs/${it.replaceAll(sep, "/")}`)],
  ).filter((it) => it.endsWith(".md"))
  const problems = yield* Effect.forEach(pages, (page) =>
    Effect.flatMap(
      textAt(join(root, page)),
      Option.match({
        onNone: () => Effect.succeed([`${page}: This page is missing.`]),
        onSome: (text) => checkPage(root, page, text),
      }),
    ),
  )
  return problems.flat()
})
