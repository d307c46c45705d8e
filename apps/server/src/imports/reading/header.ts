import { clean } from "@app/domain/values/clean"
import { Array, Boolean, Chunk, Effect, Number, Option, Order, Stream } from "effect"
import { recordOf, recordsOf, type CsvRecord } from "../csv/records.ts"
import { oneLine } from "./cells.ts"
import { looksLikeDate } from "./dates.ts"
import type { FileFormat } from "./file-format.ts"

export interface Header extends CsvRecord {
  readonly delimiter: string
  /** The first rows under it. */
  readonly sample: ReadonlyArray<CsvRecord>
}

const delimiters = [",", ";", "\t", "|"] as const

const rowsToSearch = 50

const titleIn = (cell: string) =>
  clean(
    oneLine(cell)
      .replace(/\p{Cc}/gu, " ")
      .replace(/^"(.*)"\s*$/, "$1"),
  )

/** A name for each column, so that one with no title, or another's, can be mapped too. */
export const namesOf = (titles: ReadonlyArray<string>, count: number): Array<string> => {
  const taken = new Set<string>()
  return Array.makeBy(count, (at) => {
    const number = String(at + 1)
    const title = titleIn(titles[at] ?? "").slice(0, 200)
    const name =
      [title, `${title} (column ${number})`].find((it) => title !== "" && !taken.has(it)) ??
      `Column ${number}`
    taken.add(name)
    return name
  })
}

const filledIn = ({ values }: CsvRecord) => values.filter((it) => it.trim() !== "")

const mostBy = <A>(score: (item: A) => number) => Array.max(Order.mapInput(Order.number, score))

interface Table {
  readonly delimiter: string
  readonly records: ReadonlyArray<CsvRecord>
}

const headerAt = ({ delimiter, records }: Table, record: CsvRecord): Header => ({
  ...record,
  delimiter,
  sample: records.filter(({ line }) => line > record.line),
})

const knownTitlesIn = (
  record: CsvRecord,
  { meaningOf }: FileFormat,
  mapped: ReadonlyArray<string>,
) =>
  new Set(
    filledIn(record).flatMap((cell) => [
      ...Option.toArray(meaningOf(titleIn(cell))),
      ...mapped.filter((header) => header === titleIn(cell)),
    ]),
  ).size

/** With no title that we know, the table starts at the first row that is mostly filled. */
const byShape = (tables: Array.NonEmptyReadonlyArray<Table>): Header => {
  const widthsIn = ({ records }: Table) => records.map((record) => filledIn(record).length)
  const table = mostBy((it: Table) => Number.sumAll(widthsIn(it)))(tables)
  const widest = Math.max(...widthsIn(table))
  const first = table.records.find((it) => filledIn(it).length > widest / 2) ?? recordOf(1, [""])
  const isData = first.values
    .map(oneLine)
    .some((cell) => looksLikeDate(cell) || /\S@\S|^\d{4,}$/.test(cell))
  return Boolean.match(isData, {
    onTrue: () => headerAt(table, { line: first.line - 1, values: [], width: first.width }),
    onFalse: () => headerAt(table, first),
  })
}

const tableOf = (text: Stream.Stream<string>) => (delimiter: string) =>
  recordsOf(Stream.take(text, 4), delimiter).pipe(
    Stream.catchTag("UnendingRowError", () => Stream.empty),
    Stream.take(rowsToSearch),
    Stream.runCollect,
    Effect.map((records): Table => ({ delimiter, records: Chunk.toReadonlyArray(records) })),
  )

/** Of the first rows, split in each way, the header is the first that names the most columns. */
export const findHeader = (
  text: Stream.Stream<string>,
  format: FileFormat,
  mapped: ReadonlyArray<string>,
): Effect.Effect<Header> =>
  Effect.map(Effect.forEach(delimiters, tableOf(text)), (tables) => {
    const candidates = tables
      .flatMap((table) => table.records.map((record) => headerAt(table, record)))
      .map((header) => ({ header, known: knownTitlesIn(header, format, mapped) }))
      .filter(({ known }) => known >= format.fewestTitles)
    return Array.match(candidates, {
      onEmpty: () => byShape(tables),
      onNonEmpty: (some) => mostBy(({ known }: (typeof some)[number]) => known)(some).header,
    })
  })
