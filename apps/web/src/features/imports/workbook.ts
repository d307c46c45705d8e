import {
  UnreadableWorkbookError,
  WorkbookTooLargeError,
} from "@app/domain/features/imports/file-errors"
import { importLimits } from "@app/domain/features/imports/import"
import { Array, Effect, Match, Predicate } from "effect"
import { unzipSync, zipSync } from "fflate"
import readWorkbook from "read-excel-file/universal"
import { withLeadingZeros } from "./leading-zeros.ts"

export interface Sheet {
  readonly name: string
  readonly csv: Uint8Array
}

const isXml = ({ name }: { readonly name: string }) => /\.(xml|rels)$/.test(name)

const attempt = <A>(read: () => A) =>
  Effect.try({ try: read, catch: () => new UnreadableWorkbookError() })

/** Unpacks nothing. Later, no part can grow past the size that it declares here. */
const unpackedSize = (workbook: Uint8Array) => {
  const sizes: Array<number> = []
  unzipSync(workbook, {
    filter: ({ size, originalSize }) => {
      sizes.push(Math.max(size, originalSize))
      return false
    },
  })
  return sizes.reduce((sum, size) => sum + size, 0)
}

/** A spreadsheet shows 15 digits, and stores 7.36 as 7.3600000000000003. */
const parseNumber = (text: string) =>
  text.replace(/^-?\d+(\.\d+(E[+-]?\d+)?|E[+-]?\d+)$/i, (it) =>
    String(Number(Number(it).toPrecision(15))),
  )

const textOf = Match.type<unknown>().pipe(
  Match.when(Predicate.isDate, (date) => date.toJSON().replace("T00:00:00.000Z", "")),
  Match.when(Predicate.isNullable, () => ""),
  // With no line break in a cell, a row's line in the CSV is its number in the sheet.
  Match.orElse((cell) => String(cell).replace(/[\r\n]+/g, " ")),
)

const quoted = (text: string) =>
  text.replace(/^.*[",;|\t].*$/s, (it) => `"${it.replaceAll('"', '""')}"`)

const toCsv = (rows: ReadonlyArray<ReadonlyArray<unknown>>) =>
  new TextEncoder().encode(rows.map((row) => row.map((it) => quoted(textOf(it))).join()).join("\n"))

/** Each sheet that holds something, as CSV. */
export const sheetsOf = Effect.fnUntraced(function* (workbook: Uint8Array) {
  yield* Effect.filterOrFail(
    attempt(() => unpackedSize(workbook)),
    (bytes) => bytes <= importLimits.unpackedMegabytes * 2 ** 20,
    () => new WorkbookTooLargeError(),
  )
  const parts = yield* attempt(() => withLeadingZeros(unzipSync(workbook, { filter: isXml })))
  const sheets = yield* Effect.tryPromise({
    // Stored, not deflated, or the reader would start workers that the page's policy forbids.
    try: () =>
      readWorkbook(new Blob([zipSync(parts, { level: 0 })]), { parseNumber }).then((all) =>
        all
          .filter(({ data }) => data.length > 0)
          .map(({ sheet, data }): Sheet => ({ name: sheet, csv: toCsv(data) })),
      ),
    catch: () => new UnreadableWorkbookError(),
  })
  return Array.match(sheets, {
    onEmpty: () => Array.of<Sheet>({ name: "", csv: new Uint8Array() }),
    onNonEmpty: (some) => some,
  })
})
