import { FileSystem } from "@effect/platform"
import { Boolean, Effect, Option } from "effect"
import { join, posix } from "node:path"
import { unescape } from "node:querystring"
import { textAt } from "../files.ts"
import { parseMarkdown } from "./markdown.ts"
import { problemUnless } from "./problem.ts"

export const isRelative = (url: string): boolean => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)

// GitHub knows the headings of a page, and the lines of any other file.
const hasAnchor = (path: string, anchor: string) => (text: string) =>
  Boolean.match(path.endsWith(".md"), {
    onTrue: () => parseMarkdown(text).anchors.includes(anchor),
    onFalse: () =>
      Number(/^(?:L\d+-)?L(\d+)$/.exec(anchor)?.[1]) <= text.trimEnd().split("\n").length,
  })

/** What is wrong with a page's relative link, if anything. */
export const checkLink = Effect.fnUntraced(function* (root: string, page: string, url: string) {
  const fs = yield* FileSystem.FileSystem
  const [file = "", anchor = ""] = url
    .replace(/\?[^#]*/, "")
    .split("#")
    .map(unescape)
  const folder = Boolean.match(file.startsWith("/"), {
    onTrue: () => ".",
    onFalse: () => posix.dirname(page),
  })
  // A link that is only an anchor points into its own page.
  const target = posix.join(folder, file.replace(/^$/, posix.basename(page)))
  const exists = !target.startsWith("..") && (yield* fs.exists(join(root, target)))
  const text = yield* textAt(join(root, target))

  return Option.firstSomeOf([
    problemUnless(exists, `The link ${url} leads to no file.`),
    problemUnless(
      anchor === "" || Option.exists(text, hasAnchor(target, anchor)),
      `The link ${url} names an anchor that ${target} doesn't have.`,
    ),
  ])
})
