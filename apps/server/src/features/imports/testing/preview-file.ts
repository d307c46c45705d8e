import type { DateOrder } from "@app/domain/features/imports/import-preview"
import { Effect, Option } from "effect"
import { previewOf } from "../csv/preview.ts"
import { readFile } from "../csv/read-file.ts"

export const previewFile = Effect.fnUntraced(function* (file: Buffer | string, order?: DateOrder) {
  return yield* previewOf(yield* readFile(Buffer.from(file), Option.fromNullable(order)))
})
