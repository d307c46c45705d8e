import { Command } from "@effect/platform"
import { Array, Effect, Record } from "effect"
import { CheckFailedError } from "../errors.ts"
import { textAt } from "../files.ts"
import { join } from "node:path"

// The second finds `PersonId` and `personAtom`, but not "personal".
const signs = [
  /meterdesk|\b(desk|person|meter)s?\b|service.?account|apps\/bench|<!-- \/?example/i,
  /[pP]erson[A-Z]/,
]

/** Fails with each line of a tracked file, the licence aside, that speaks of the example. */
export const expectNoExample = Effect.fnUntraced(function* (root: string) {
  const paths = yield* Command.make("git", "ls-files", ":!LICENSE").pipe(
    Command.workingDirectory(root),
    Command.lines,
    Effect.filterOrFail(
      Array.isNonEmptyArray,
      () => new CheckFailedError({ message: "Git lists no files." }),
    ),
  )
  const texts = yield* Effect.all(
    Record.fromIterableWith(paths, (path) => [path, textAt(join(root, path))]),
  )
  const lines = Record.collect(Record.getSomes(texts), (path, text) =>
    text.split("\n").map((line) => `${path}: ${line}`),
  )
  yield* Array.match(
    lines.flat().filter((line) => signs.some((sign) => sign.test(line))),
    {
      onEmpty: () => Effect.void,
      onNonEmpty: (found) =>
        new CheckFailedError({
          message: ["The fork still speaks of the example:", ...found].join("\n"),
        }),
    },
  )
})
