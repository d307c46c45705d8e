import { UnreadableWorkbookError, WorkbookTooLargeError } from "@app/domain/imports/file-errors"
import { importLimits } from "@app/domain/imports/import"
import { Either } from "effect"
import { unzipSync } from "fflate"
import { cellReader } from "./cells.ts"
import { gridOf, type Grid } from "./grid.ts"
import type { Sheet, SheetsOrError } from "./sheet.ts"
import { columnsOf, fillMerged, toCsv } from "./to-csv.ts"
import { warningsAbout } from "./warnings.ts"
import { openWorkbook } from "./workbook.ts"

const isXml = ({ name }: { readonly name: string }) => /\.(xml|rels)$/i.test(name)

const unreadable = () => new UnreadableWorkbookError()

const attempt = <A>(read: () => A) => Either.try({ try: read, catch: unreadable })

const withinLimit = Either.liftPredicate(
  (bytes: number) => bytes <= importLimits.unpackedMegabytes * 2 ** 20,
  () => new WorkbookTooLargeError(),
)

/** Unpacks nothing. Later, no part can grow past the size that it declares here. */
const unpackedSize = (file: Uint8Array) => {
  const sizes: Array<number> = []
  unzipSync(file, {
    filter: ({ size, originalSize }) => {
      sizes.push(Math.max(size, originalSize))
      return false
    },
  })
  return sizes.reduce((sum, size) => sum + size, 0)
}

const contentsOf = (grid: Grid) =>
  Either.gen(function* () {
    const columns = columnsOf(grid)
    yield* withinLimit(grid.rows.length * columns.length)
    const warnings = warningsAbout(grid, columns, fillMerged(grid))
    return { csv: yield* attempt(() => new TextEncoder().encode(toCsv(grid, columns))), warnings }
  })

/** Each sheet that holds something, as CSV. Those that are hidden come last. */
export const readWorkbook = (file: Uint8Array): SheetsOrError =>
  Either.gen(function* () {
    yield* withinLimit(yield* attempt(() => unpackedSize(file)))
    const opened = yield* attempt(() => openWorkbook(unzipSync(file, { filter: isXml })))
    const workbook = yield* Either.fromOption(opened, unreadable)
    const readCell = yield* attempt(() => cellReader(workbook))
    const sheets = yield* Either.all(
      workbook.sheets.map(({ name, isHidden, part }) =>
        attempt(() => gridOf(part, readCell)).pipe(
          Either.flatMap(contentsOf),
          Either.map((contents): Sheet => ({ name, isHidden, ...contents })),
        ),
      ),
    )
    return sheets
      .filter(({ csv }) => csv.length > 0)
      .sort((a, b) => Number(a.isHidden) - Number(b.isHidden))
  })
