import { Array, Option } from "effect"
import type { Unzipped } from "fflate"
import { getFormatFromId } from "numfmt"
import { attributeOf, below, isTrue, parseXml, richTextOf, type Element } from "./xml.ts"

/** What all the sheets of a workbook share. */
export interface Workbook {
  readonly strings: ReadonlyArray<string>
  /** The number format of each style. */
  readonly formats: ReadonlyArray<string>
  /** Whether its day numbers count from 1904, not from 1900. */
  readonly is1904: boolean
  /** Those that have cells. A chart has a tab too. */
  readonly sheets: ReadonlyArray<{ name: string; isHidden: boolean; part: Uint8Array }>
}

const emptyPart = new TextEncoder().encode("<empty/>")

// Excel shows these in the order of the user's region, which the file doesn't tell.
const regionalDates = new Map([
  ["14", "yyyy-mm-dd"],
  ["22", "yyyy-mm-dd hh:mm"],
])

const formatsIn = (styles: Element) => {
  const own = below(styles, "numFmts", "numFmt").map(({ attributes }) => attributes)
  const codes = new Map(own.map(({ numFmtId, formatCode }) => [numFmtId, formatCode]))
  return below(styles, "cellXfs", "xf").map(
    ({ attributes: { numFmtId = "0" } }) =>
      codes.get(numFmtId) ?? regionalDates.get(numFmtId) ?? getFormatFromId(Number(numFmtId)),
  )
}

const stringsIn = (part: Uint8Array) => {
  const strings: Array<string> = []
  parseXml(part, new Map([["si", (string) => strings.push(richTextOf(string))]]))
  return strings
}

const resolve = (target: string, from: string) =>
  decodeURIComponent(new URL(target, `file:///${from}`).pathname.slice(1))

/** Finds each part by the links that lead to it. `None` for an archive that is no workbook. */
export const openWorkbook = (archive: Unzipped): Option.Option<Workbook> => {
  const parts = new Map(
    Object.entries(archive).map(([path, part]) => [resolve(path, "").toLowerCase(), part]),
  )
  const partAt = (path = "") => parts.get(path.toLowerCase()) ?? emptyPart
  const linksOf = (path: string, type: string) =>
    below(parseXml(partAt(path.replace(/[^/]*$/, "_rels/$&.rels"))), "Relationship")
      .filter(({ attributes }) => attributes.Type?.endsWith(`/${type}`))
      .map(({ attributes }) => ({
        id: attributes.Id,
        path: resolve(attributes.Target ?? "", path),
      }))

  const path = linksOf("", "officeDocument")[0]?.path ?? ""
  const worksheets = linksOf(path, "worksheet")
  const toSheet = (tab: Element) =>
    Array.findFirst(worksheets, ({ id }) => Option.contains(attributeOf(tab, "id"), id)).pipe(
      Option.map((link) => ({
        name: tab.attributes.name ?? "",
        isHidden: (tab.attributes.state ?? "visible") !== "visible",
        part: partAt(link.path),
      })),
    )

  return Option.liftPredicate(parseXml(partAt(path)), ({ name }) => name === "workbook").pipe(
    Option.map((book) => ({
      strings: stringsIn(partAt(linksOf(path, "sharedStrings")[0]?.path)),
      formats: formatsIn(parseXml(partAt(linksOf(path, "styles")[0]?.path))),
      is1904: isTrue(below(book, "workbookPr")[0]?.attributes.date1904),
      sheets: Array.filterMap(below(book, "sheets", "sheet"), toSheet),
    })),
  )
}
