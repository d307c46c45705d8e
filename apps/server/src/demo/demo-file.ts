import { Effect, Stream } from "effect"
import { StoredFileService } from "../files/stored-file-service.ts"

/**
 * Uploads a file for a demo record, and gives its ID.
 * @public
 */
export const demoFile = Effect.fnUntraced(function* (
  name: string,
  bytes: Uint8Array = Buffer.from("A sample file.\n"),
) {
  const files = yield* StoredFileService
  return (yield* files.upload(name, Stream.make(bytes))).id
})
