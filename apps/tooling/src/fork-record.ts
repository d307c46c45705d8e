import { Effect, Schema } from "effect"
import { join } from "node:path"
import { applyChange } from "./change.ts"
import { BadArgumentError } from "./command.ts"
import { textAt } from "./files.ts"

export const recordFile = ".fork.json"

/** How a fork was made, so that `pnpm pull-base` can do the same to a later version. */
const ForkRecord = Schema.Struct({
  /** The latest version of the base that the fork has. A download doesn't know its own. */
  commit: Schema.OptionFromNullOr(Schema.String.pipe(Schema.pattern(/^[\da-f]{7,64}$/))),
  arguments: Schema.NonEmptyArray(Schema.String),
})
export type ForkRecord = typeof ForkRecord.Type

const Json = Schema.parseJson(ForkRecord, { space: 2 })

export const readRecord = Effect.fnUntraced(function* (root: string) {
  const text = yield* textAt(join(root, recordFile))
  return yield* Effect.transposeMapOption(text, Schema.decode(Json)).pipe(
    Effect.catchTag(
      "ParseError",
      () =>
        new BadArgumentError({
          message: `${recordFile} must be like { "commit": "1a2b3c4", "arguments": ["Shelf Life"] }.`,
        }),
    ),
  )
})

export const writeRecord = Effect.fnUntraced(function* (root: string, record: ForkRecord) {
  const writes = { [recordFile]: yield* Schema.encode(Json)(record) }
  yield* applyChange(root, { writes, removals: [] })
})
