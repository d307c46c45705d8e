import { fileTooLarge, UnreadableFileError } from "@app/domain/features/imports/file-errors"
import type { DateOrder } from "@app/domain/features/imports/import-preview"
import { maxFileBytes } from "@app/domain/features/imports/import"
import { Atom } from "@effect-atom/atom-react"
import { Effect, type Option } from "effect"
import { watchingSession } from "../../api/calls.ts"
import { httpRuntime, request } from "../../api/http-api.ts"

/** The families below know an upload by reference, so each new choice starts afresh. */
export interface Upload {
  readonly file: File
  readonly dateOrder: Option.Option<DateOrder>
}

// A browser won't read a file that has changed, so what is imported is what was previewed.
const read = (file: File) =>
  Effect.tryPromise({ try: () => file.arrayBuffer(), catch: () => new UnreadableFileError() })

const toRequest = ({ file, dateOrder }: Upload) =>
  Effect.succeed(file).pipe(
    Effect.filterOrFail(({ size }) => size <= maxFileBytes, fileTooLarge),
    Effect.flatMap(read),
    Effect.map((bytes) => ({ payload: new Uint8Array(bytes), urlParams: { dateOrder } })),
  )

const timeToUpload = "10 minutes"

export const previewAtom = Atom.family((upload: Upload) =>
  httpRuntime.atom(
    toRequest(upload).pipe(
      Effect.flatMap((file) => request((http) => http.imports.preview(file), timeToUpload)),
      watchingSession,
    ),
  ),
)

export const startImportAtom = Atom.family((upload: Upload) =>
  httpRuntime.fn(() =>
    toRequest(upload).pipe(
      Effect.flatMap((file) => request((http) => http.imports.start(file), timeToUpload)),
      watchingSession,
    ),
  ),
)
