import { fileTooLarge, UnreadableFileError } from "@app/domain/imports/file-errors"
import { maxFileBytes } from "@app/domain/imports/import"
import { FileSystem, HttpServerRequest } from "@effect/platform"
import { NodeHttpServerRequest, NodeStream } from "@effect/platform-node"
import { Effect, Stream } from "effect"
import { authorize } from "../auth/actor.ts"
import { withSessionRechecked } from "../auth/authentication.ts"
import { makeMemberCap } from "../auth/member-cap.ts"
import { limits } from "../http/limits.ts"
import { namelessFile } from "./nameless-file.ts"

const withinLimit = Effect.liftPredicate((bytes: number) => bytes <= maxFileBytes, fileTooLarge)

/** Gives the size. The socket stays open and drains, or the sender would never read a refusal. */
const receiveInto = Effect.fnUntraced(function* (
  append: (bytes: Uint8Array) => Effect.Effect<void>,
) {
  const request = yield* HttpServerRequest.HttpServerRequest
  yield* withinLimit(Number(request.headers["content-length"] ?? 0))
  const source = NodeHttpServerRequest.toIncomingMessage(request)
  return yield* NodeStream.fromReadable(
    () => source,
    () => new UnreadableFileError(),
    { closeOnDone: false },
  ).pipe(
    Stream.runFoldEffect(0, (size, chunk) =>
      Effect.zipLeft(withinLimit(size + chunk.length), append(chunk)),
    ),
    Effect.catchTag("UnreadableFileError", () => Effect.interrupt),
    Effect.ensuring(Effect.sync(() => source.resume())),
  )
})

/**
 * An upload goes to disk as it arrives, so one that stalls holds up no other. Once whole, it waits
 * until there is memory for it. Small ones fit beside one of the largest. Its sender is checked
 * before and after, as an upload can outlast their session.
 */
export const uploads = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const memory = yield* Effect.makeSemaphore(maxFileBytes * 1.25)
  const takePlace = yield* makeMemberCap({
    limit: limits.importUploadsPerMember,
    reason: "tooManyCalls",
    message: "You have too many uploads under way. Try again when they have finished.",
  })
  return Effect.fnUntraced(function* <A, E, R>(use: (file: Buffer) => Effect.Effect<A, E, R>) {
    yield* authorize("import")
    yield* takePlace
    const file = yield* namelessFile(fs)
    const size = yield* receiveInto(file.append)
    return yield* file.readNext(size).pipe(
      Effect.flatMap((contents) => withSessionRechecked(use(contents))),
      memory.withPermits(size),
    )
  }, Effect.scoped)
})
