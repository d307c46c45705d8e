import { FileSystem } from "@effect/platform"
import { Boolean, Effect, Option, Schema } from "effect"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { sources } from "../feature-folders.ts"
import type { ForkRecord } from "../fork-record.ts"
import { PullRefusedError } from "./errors.ts"

const Product = Schema.Struct({ productName: Schema.String })

/** Release 2 kept no record, but a fork of it shows how it was made. */
export const inferRecord = Effect.fnUntraced(function* (root: string) {
  const fs = yield* FileSystem.FileSystem
  const productFile = join(root, sources.domain, "product.ts")
  const { productName } = yield* Effect.tryPromise({
    try: (): Promise<unknown> => import(pathToFileURL(productFile).href),
    catch: () => new PullRefusedError({ message: `${root} is no fork: it has no product.ts.` }),
  }).pipe(Effect.flatMap(Schema.decodeUnknown(Product)))

  // Without the example, the command removes itself.
  const flags = Boolean.match(yield* fs.exists(join(root, "apps/tooling/src/fork")), {
    onTrue: () => ["--keep-example"],
    onFalse: () => [],
  })
  return { commit: Option.none(), arguments: [productName, ...flags] } satisfies ForkRecord
})
