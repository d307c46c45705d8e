import { Array, Boolean, Option, Record } from "effect"
import { strFromU8, strToU8, type Unzipped } from "fflate"

/** The formats of a workbook's styles, by the number that a cell gives in `s`. */
const formatsIn = (styles: string) => {
  const root = new DOMParser().parseFromString(styles, "application/xml")
  const codes = new Map(
    [...root.querySelectorAll("numFmts > numFmt")].map((it) => [
      it.getAttribute("numFmtId"),
      it.getAttribute("formatCode"),
    ]),
  )
  return [...root.querySelectorAll("cellXfs > xf")].map(
    (style) => codes.get(style.getAttribute("numFmtId")) ?? "",
  )
}

/** Zeros with nothing but separators between them, as in `00000` or `00\-000`. */
const masksIn = (format: string) =>
  format
    .replace(/\[[^\]]*\]|[\\"]/g, "")
    .split(";")
    .filter((mask) => /^0[0 -]*0$/.test(mask))

const placesIn = (mask: string) => mask.replace(/[^0]/g, "").length

/** The shortest mask that has room for the digits, filled with them. */
const fill = (digits: string, masks: ReadonlyArray<string>) =>
  Array.findFirst(
    masks.toSorted((a, b) => a.length - b.length),
    (mask) => placesIn(mask) >= digits.length,
  ).pipe(
    Option.match({
      onNone: () => digits,
      onSome: (mask) => {
        const padded = digits.padStart(placesIn(mask), "0")
        return mask.replace(/0/g, (_, at: number) => padded.charAt(placesIn(mask.slice(0, at))))
      },
    }),
  )

const wholeNumber = /(<c (?![^>]*\bt="[^n])[^>]*\bs="(\d+)"[^>]*>\s*<v>)(\d+)(?:\.0)?(?=<)/g

/**
 * A sheet shows 01001 where it stores 1001 with the format `00000`. The reader gives no formats,
 * so such numbers are written out before it reads them.
 */
export const withLeadingZeros = (parts: Unzipped): Unzipped => {
  const masks = formatsIn(strFromU8(parts["xl/styles.xml"] ?? strToU8("<none/>"))).map(masksIn)
  const padAll = (xml: string) =>
    xml.replace(
      wholeNumber,
      (_, start: string, style: string, digits: string) =>
        start + fill(digits, masks[Number(style)] ?? []),
    )
  return Record.map(parts, (part, name) =>
    Boolean.match(name.startsWith("xl/worksheets/") && masks.flat().length > 0, {
      onTrue: () => strToU8(padAll(strFromU8(part))),
      onFalse: () => part,
    }),
  )
}
