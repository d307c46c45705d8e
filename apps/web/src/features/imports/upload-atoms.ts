import {
  fileTooLarge,
  UnreadableFileError,
  type EncodingChoice,
} from "@app/domain/features/imports/file-errors"
import type { ColumnReport } from "@app/domain/features/imports/import-fields"
import { maxFileBytes } from "@app/domain/features/imports/import"
import type { ReadingOptions } from "@app/domain/features/imports/reading-url-params"
import { Atom } from "@effect-atom/atom-react"
import { Array, Boolean, Effect, Option } from "effect"
import { watchingSession } from "../../api/calls.ts"
import { httpRuntime, request } from "../../api/http-api.ts"
import type { Sheet } from "./workbook.ts"

/** The families below know an upload by reference, so each new choice starts afresh. */
export interface Upload {
  readonly sheet: Sheet
  readonly options: ReadingOptions
  /** What the server last offered to choose from, which stays on the page while it reads again. */
  readonly encodings: ReadonlyArray<EncodingChoice>
  readonly report: Option.Option<ColumnReport>
}

export const uploadOf = (sheet: Sheet): Upload => ({
  sheet,
  options: { dateOrder: Option.none() },
  encodings: [],
  report: Option.none(),
})

const orUnreadable = <A>(read: () => Promise<A>) =>
  Effect.tryPromise({ try: read, catch: () => new UnreadableFileError() })

const isZip = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04"

/** A file is read once, so what is imported is what was previewed. CSV counts as one sheet. */
export const sheetsAtom = Atom.family((file: File) =>
  Atom.make(
    Effect.gen(function* () {
      yield* Effect.liftPredicate(file, ({ size }) => size <= maxFileBytes, fileTooLarge)
      const bytes = new Uint8Array(yield* orUnreadable(() => file.arrayBuffer()))
      return yield* Boolean.match(isZip(bytes), {
        onFalse: () => Effect.succeed(Array.of<Sheet>({ name: file.name, csv: bytes })),
        onTrue: () =>
          Effect.promise(() => import("./workbook.ts")).pipe(
            Effect.flatMap(({ sheetsOf }) => sheetsOf(bytes)),
          ),
      })
    }),
  ),
)

const toRequest = ({ sheet, options }: Upload) => ({ payload: sheet.csv, urlParams: options })

const timeToUpload = "10 minutes"

export const previewAtom = Atom.family((upload: Upload) =>
  httpRuntime.atom(
    watchingSession(request((http) => http.imports.preview(toRequest(upload)), timeToUpload)),
  ),
)

export const startImportAtom = Atom.family((upload: Upload) =>
  httpRuntime.fn(() =>
    watchingSession(request((http) => http.imports.start(toRequest(upload)), timeToUpload)),
  ),
)
