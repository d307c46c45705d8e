import { MissingColumnsError } from "@app/domain/features/imports/file-errors"
import { Array, Chunk, Effect, Option, Order, Record, Stream } from "effect"
import { requiredColumns, type Column } from "./columns.ts"
import { recordsOf, type CsvRecord } from "./records.ts"

export interface Header extends CsvRecord {
  readonly delimiter: string
  readonly positions: Record<Column, Option.Option<number>>
}

/** Where a file has two of a column's spellings, the one that comes first here is read. */
const spellings: Record<Column, string> = {
  name: "name fullname customername personname contactname accountholder customer",
  date_of_birth: "dateofbirth birthdate dob birthday born",
  email: "email emailaddress mail",
  phone:
    "phone phonenumber phoneno telephone telephonenumber tel mobile mobilephone mobilenumber cellphone",
  address_line1: "addressline1 address1 addr1 line1 streetaddress street1 street address",
  address_line2: "addressline2 address2 addr2 line2 street2 apartment",
  city: "city town towncity citytown locality",
  postal_code: "postalcode postcode zip zipcode zippostalcode zippostcode",
}

const delimiters = [",", ";", "\t", "|"]

const rowsToSearch = 50

// A remark in brackets goes too, as in "Email (optional)".
const plain = (title: string) =>
  title
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\([^()]*\)|[^\p{L}\p{N}]/gu, "")

const asHeader = (record: CsvRecord, delimiter: string): Header => {
  const titles = record.values.map(plain)
  const positions = Record.map(spellings, (names) =>
    Array.findFirst(names.split(" "), (name) => Array.findFirstIndex(titles, (it) => it === name)),
  )
  return { ...record, delimiter, positions }
}

const usedPositions = ({ positions }: Header) => Array.getSomes(Record.values(positions))

const byColumnsFound = Order.mapInput(Order.number, (it: Header) => usedPositions(it).length)

const missingFrom = ({ positions }: Header) =>
  requiredColumns.filter((column) => Option.isNone(positions[column]))

const missingColumns = (header: Header) => {
  const columns = missingFrom(header)
  const names = new Intl.ListFormat("en", { type: "disjunction" }).format(columns)
  const message = `The file has no column named ${names}. It needs a header row like that of the sample file.`
  return new MissingColumnsError({ columns, message })
}

/** Of the first rows, split in each way, the header is the first that names the most columns. */
export const findHeader = (
  text: Stream.Stream<string>,
): Effect.Effect<Header, MissingColumnsError> =>
  Stream.fromIterable(delimiters).pipe(
    Stream.flatMap((delimiter) =>
      recordsOf(Stream.take(text, 4), delimiter).pipe(
        Stream.catchTag("UnendingRowError", () => Stream.empty),
        Stream.take(rowsToSearch),
        Stream.map((record) => asHeader(record, delimiter)),
      ),
    ),
    Stream.runCollect,
    Effect.map(Chunk.reduce(asHeader({ line: 1, values: [] }, ","), Order.max(byColumnsFound))),
    Effect.filterOrFail((header) => missingFrom(header).length === 0, missingColumns),
  )

export const ignoredColumnsOf = (header: Header): ReadonlyArray<string> => {
  const used = usedPositions(header)
  return header.values
    .filter((_, position) => !used.includes(position))
    .map((title) => title.trim())
    .filter((title) => title !== "")
}
