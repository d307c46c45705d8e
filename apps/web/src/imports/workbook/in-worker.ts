import { UnreadableWorkbookError } from "@app/domain/imports/file-errors"
import { Effect, Either, Schema } from "effect"
import { SheetsOrError } from "./sheet.ts"

const startWorker = Effect.acquireRelease(
  Effect.sync(() => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" })),
  (worker) => Effect.sync(() => worker.terminate()),
)

const ask = (worker: Worker, file: Uint8Array) =>
  Effect.async<SheetsOrError>((resume) => {
    worker.onmessage = ({ data }) => resume(Effect.orDie(Schema.decodeUnknown(SheetsOrError)(data)))
    worker.onerror = () => resume(Effect.succeed(Either.left(new UnreadableWorkbookError())))
    worker.postMessage(file)
  })

/** The page stays responsive meanwhile, and an interruption ends the work. */
export const readInWorker = Effect.fnUntraced(function* (file: Uint8Array) {
  return yield* Effect.flatten(ask(yield* startWorker, file))
}, Effect.scoped)
