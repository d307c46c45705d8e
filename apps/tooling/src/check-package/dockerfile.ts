import { FileSystem } from "@effect/platform"
import { Array, Effect, Schema } from "effect"
import { inRepo } from "../paths.ts"

const Words = Schema.compose(Schema.split(" "), Schema.NonEmptyArray(Schema.String))

const Dockerfile = Schema.Struct({
  steps: Schema.NonEmptyArray(Words),
  /** What the image takes from the build stage, relative to its working folder. */
  result: Schema.Tuple(Schema.String),
  settings: Schema.Array(
    Schema.compose(Schema.split("="), Schema.Tuple(Schema.String, Schema.String)),
  ),
  healthCheck: Schema.Tuple(Schema.parseJson(Schema.NonEmptyArray(Schema.String))),
  command: Schema.Tuple(Schema.parseJson(Schema.NonEmptyArray(Schema.String))),
  ignored: Schema.Array(Schema.String),
})

export type Dockerfile = typeof Dockerfile.Type

const captures = (text: string, pattern: RegExp) =>
  Array.map([...text.matchAll(pattern)], ([, capture]) => capture)

/** The check reads its steps from the real files, so the two can't drift apart. */
export const readDockerfile = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const text = yield* fs.readFileString(inRepo("Dockerfile"))
  const ignoreFile = yield* fs.readFileString(inRepo(".dockerignore"))
  return yield* Schema.decodeUnknown(Dockerfile)({
    steps: captures(text, /^RUN (.+)/gm),
    result: captures(text, /^COPY --from=build \/build\/(\S+) \.$/gm),
    settings: captures(text, /^ENV (.+)/gm),
    healthCheck: captures(text, /^ +CMD (.+)/gm),
    command: captures(text, /^CMD (.+)/gm),
    ignored: captures(ignoreFile, /^\*\*\/(.+)/gm),
  })
})
