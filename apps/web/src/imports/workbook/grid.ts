import { Option } from "effect"
import { below, isTrue, parseXml, type Element } from "./xml.ts"

/** Counted from 1, as the sheet does. */
interface Address {
  readonly row: number
  readonly column: number
}

export interface Row {
  readonly number: number
  /** By their columns. */
  readonly cells: Map<number, string>
  readonly isHidden: boolean
  /** It has a formula whose result the file doesn't hold. */
  readonly isUncalculated: boolean
}

/** The cells of a sheet that hold something, however far apart they are. */
export interface Grid {
  readonly rows: ReadonlyArray<Row>
  readonly hiddenColumns: Array<{ readonly first: number; readonly last: number }>
  readonly merges: Array<{ readonly first: Address; readonly last: Address }>
}

const columnIn = (address: string) =>
  Array.from(address.replace(/[^a-z]/gi, ""), (letter) => parseInt(letter, 36) - 9).reduce(
    (column, letter) => column * 26 + letter,
    0,
  )

const addressOf = (text: string): Address => ({
  row: Number(text.replace(/\D/g, "")),
  column: columnIn(text),
})

const isUncalculated = ({ attributes, children }: Element) =>
  children.some(({ name }) => name === "f") &&
  !children.some(({ name, text }) => name !== "f" && (text !== "" || attributes.t === "str"))

/** A row or a cell with no address comes after the one before it. */
export const gridOf = (sheet: Uint8Array, readCell: (cell: Element) => string): Grid => {
  const rows: Array<Row> = []
  let row = 0

  const addRow = (element: Element) => {
    const cells = below(element, "c")
    row = Number((element.attributes.r ?? cells[0]?.attributes.r)?.replace(/\D/g, "") ?? row + 1)
    let column = 0
    const placed = cells.map((cell): [number, string] => {
      column = Option.match(Option.fromNullable(cell.attributes.r), {
        onSome: columnIn,
        onNone: () => column + 1,
      })
      return [column, readCell(cell)]
    })
    rows.push({
      number: row,
      cells: new Map(placed.filter(([, text]) => text.trim() !== "")),
      isHidden: isTrue(element.attributes.hidden),
      isUncalculated: cells.some(isUncalculated),
    })
  }

  const rest = parseXml(sheet, new Map([["row", addRow]]))
  return {
    rows: rows
      .filter((it) => it.cells.size > 0 || it.isUncalculated)
      .sort((a, b) => a.number - b.number),
    hiddenColumns: below(rest, "cols", "col")
      .filter(({ attributes }) => isTrue(attributes.hidden))
      .map(({ attributes }) => ({ first: Number(attributes.min), last: Number(attributes.max) })),
    merges: below(rest, "mergeCells", "mergeCell").map(({ attributes }) => {
      const [first = "", last = first] = (attributes.ref ?? "").split(":")
      return { first: addressOf(first), last: addressOf(last) }
    }),
  }
}
