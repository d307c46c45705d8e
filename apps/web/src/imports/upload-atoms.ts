import {
  fileTooLarge,
  UnreadableFileError,
  type EncodingChoice,
} from "@app/domain/imports/file-errors"
import type { ColumnReport, ImportTarget } from "@app/domain/imports/columns"
import { ImportId, maxFileBytes } from "@app/domain/imports/import"
import type { FileOptions } from "@app/domain/imports/file-url-params"
import { Atom } from "@effect-atom/atom-react"
import { Array, Boolean, Effect, Option } from "effect"
import { watchingSession } from "../api/calls.ts"
import { httpRuntime, request } from "../api/http-api.ts"
import { retried } from "../api/retried.ts"
import { newId } from "../editing/new-id.ts"
import { forgetStartId, startIdFor } from "./start-id.ts"
import { readInWorker } from "./workbook/in-worker.ts"
import type { Sheet } from "./workbook/sheet.ts"

/** The families below know an upload by reference, so each new choice starts afresh. */
export interface Upload {
  readonly file: File
  readonly sheet: Sheet
  readonly options: FileOptions
  /** What the server last offered to choose from, which stays on the page while it reads again. */
  readonly encodings: ReadonlyArray<EncodingChoice>
  readonly report: Option.Option<ColumnReport>
}

export const uploadOf = ({ into }: ImportTarget, file: File, sheet: Sheet): Upload => ({
  file,
  sheet,
  options: { into, dateOrder: Option.none() },
  encodings: [],
  report: Option.none(),
})

const orUnreadable = <A>(read: () => Promise<A>) =>
  Effect.tryPromise({ try: read, catch: () => new UnreadableFileError() })

const isZip = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04"

const onlySheet = (csv: Uint8Array) =>
  Array.of<Sheet>({ name: "", isHidden: false, csv, warnings: [] })

/** A file is read once, so what is imported is what was previewed. CSV counts as one sheet. */
export const sheetsAtom = Atom.family((file: File) =>
  Atom.make(
    Effect.gen(function* () {
      yield* Effect.liftPredicate(file, ({ size }) => size <= maxFileBytes, fileTooLarge)
      const bytes = new Uint8Array(yield* orUnreadable(() => file.arrayBuffer()))
      return yield* Boolean.match(isZip(bytes), {
        onFalse: () => Effect.succeed(onlySheet(bytes)),
        onTrue: () =>
          Effect.map(
            readInWorker(bytes),
            Array.match({ onEmpty: () => onlySheet(new Uint8Array()), onNonEmpty: (some) => some }),
          ),
      })
    }),
  ),
)

const timeToUpload = "10 minutes"

export const previewAtom = Atom.family(({ sheet, options }: Upload) =>
  httpRuntime.atom(
    watchingSession(
      request(
        (http) => http._csv.preview({ payload: sheet.csv, urlParams: options }),
        timeToUpload,
      ),
    ),
  ),
)

/** Tells one upload from another, and holds nothing of the file's contents. */
const signatureOf = ({ file, sheet, options }: Upload) =>
  JSON.stringify([file.size, file.lastModified, sheet.name, options])

export const startImportAtom = Atom.family((upload: Upload) => {
  const fresh = newId(ImportId)
  return httpRuntime.fn(
    Effect.fnUntraced(function* () {
      const urlParams = { ...upload.options, id: startIdFor(signatureOf(upload), fresh) }
      const started = yield* request(
        (http) => http._csv.start({ payload: upload.sheet.csv, urlParams }),
        timeToUpload,
      ).pipe(retried, watchingSession)
      forgetStartId()
      return started
    }),
  )
})
