import { Boolean, Effect, Option } from "effect"
import { join } from "node:path"
import { textAt } from "../files.ts"
import type { Fence } from "./markdown.ts"
import { problemUnless } from "./problem.ts"

const mustQuote = ["ts", "tsx", "typescript", "diff"]

const unindented = (text: string) => `\n${text.trim().replace(/^[ \t]+|[ \t\r]+$/gm, "")}\n`

// Only an empty file holds an empty run, so a diff needs context unless it makes a new file.
const holds = (file: string, run: string) =>
  unindented(file).includes(unindented(run)) && (run.trim() !== "" || file === "")

/** The hunks of a diff, as they read without its added or its removed lines. */
const hunksWithout = (sign: "+" | "-", diff: string) =>
  diff.split(/^@@.*$/m).map((hunk) =>
    hunk
      .split("\n")
      .filter((line) => !line.startsWith(sign))
      .map((line) => line.slice(1))
      .join("\n"),
  )

// A diff fits before a reader has followed it, and after. Only added lines can show the latter.
const diffFits = (file: string, diff: string) =>
  hunksWithout("+", diff).every((hunk) => holds(file, hunk)) ||
  (/^\+/m.test(diff) && hunksWithout("-", diff).every((hunk) => holds(file, hunk)))

const fits = (file: string, { language, text }: Fence) =>
  Boolean.match(language === "diff", {
    onTrue: () => diffFits(file, text),
    onFalse: () => text.trim() !== "" && holds(file, text),
  })

const checkAgainst = (root: string, source: string, fence: Fence) =>
  textAt(join(root, source)).pipe(
    // To a diff that only adds lines, a missing file is an empty one.
    Effect.map(Option.getOrElse(() => "")),
    Effect.map((file) => problemUnless(fits(file, fence), `This code isn't in ${source}.`)),
  )

/** What is wrong with a fence, if anything. */
export const checkFence = Effect.fnUntraced(function* (root: string, fence: Fence) {
  return yield* Option.match(fence.source, {
    onSome: (source) => checkAgainst(root, source, fence),
    onNone: () =>
      Effect.succeed(
        problemUnless(
          !mustQuote.includes(fence.language),
          "Put <!-- quote: path --> before this code.",
        ),
      ),
  })
})
