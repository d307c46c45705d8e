import { workbookMarks } from "@app/domain/imports/workbook-marks"
import { Boolean, Match, Option, Predicate } from "effect"
import { dateToSerial, format, getFormatInfo, isValidFormat } from "numfmt"
import type { Workbook } from "./workbook.ts"
import { below, richTextOf, type Element } from "./xml.ts"

const daysFrom1900To1904 = 1462

/** A spreadsheet keeps 15 digits, and stores 7.36 as 7.3600000000000003. */
const plainNumber = (number: number) =>
  Boolean.match(Math.abs(number) < 1e15, {
    onTrue: () => String(Number(number.toPrecision(15))),
    onFalse: () => format("0.00000E+00", number),
  })

const withValue = (shown: string, value: string) =>
  Boolean.match(shown === value && /^\d+$/.test(value), {
    onTrue: () => shown,
    onFalse: () => shown + workbookMarks.value + value,
  })

const showNumber = (pattern: string) => (number: number) =>
  withValue(format(pattern, number).trim(), plainNumber(number))

const showDate = (pattern: string) => (days: number) =>
  withValue(format(pattern, days).trim(), format('yyyy-mm-dd"T"hh:mm:ss', days))

// A narrow column shortens a long number, where a text field wants all its digits.
const showPlainly = (number: number) => withValue(plainNumber(number), plainNumber(number))

interface Style {
  readonly number: (number: number) => string
  readonly date: (days: number) => string
  readonly text: (text: string) => string
}

const general: Style = { number: showPlainly, date: showDate("yyyy-mm-dd"), text: (text) => text }

const styleOf = (pattern: string, firstDay: number): Style => {
  const text = (it: string) => format(pattern, it)
  return Match.value(getFormatInfo(pattern).type).pipe(
    Match.whenOr("date", "datetime", () => ({
      ...general,
      number: (days: number) => showDate(pattern)(days + firstDay),
      date: showDate(pattern),
    })),
    Match.when("text", () => ({ ...general, text })),
    Match.orElse(() => ({ ...general, number: showNumber(pattern), text })),
  )
}

/** A date that is stored as text has no zone. Its day is the one that is written. */
const daysIn = (iso: string) =>
  Option.fromNullable(/^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d))?)?/.exec(iso)).pipe(
    Option.flatMapNullable(([, ...parts]) =>
      dateToSerial(parts.filter(Predicate.isString).map(Number)),
    ),
  )

const orAsWritten = (text: string) => Option.getOrElse(() => text)

/** Gives what a cell shows, and after it the number or the date, where it holds one. */
export const cellReader = ({ strings, formats, is1904 }: Workbook): ((cell: Element) => string) => {
  const styles = formats.map((pattern) =>
    Option.liftPredicate(pattern, (it) => !/^(general|)$/i.test(it) && isValidFormat(it)).pipe(
      Option.map((it) => styleOf(it, Number(is1904) * daysFrom1900To1904)),
      Option.getOrElse(() => general),
    ),
  )
  const asNumber = (value: string, style: Style) =>
    Option.liftPredicate(parseFloat(value), Number.isFinite).pipe(
      Option.map(style.number),
      orAsWritten(value),
    )
  const byType = new Map<string, (value: string, style: Style, cell: Element) => string>([
    ["s", (index, style) => style.text(strings[parseInt(index)] ?? "")],
    [
      "inlineStr",
      (value, style, cell) => style.text(below(cell, "is").map(richTextOf)[0] ?? value),
    ],
    ["str", (value, style) => style.text(value)],
    ["b", (value) => value.replace("1", "TRUE").replace("0", "FALSE")],
    ["e", (error) => error],
    ["d", (iso, style) => Option.map(daysIn(iso), style.date).pipe(orAsWritten(iso))],
  ])
  return (cell) => {
    const { t: type = "n", s: style = "0" } = cell.attributes
    const read = byType.get(type) ?? asNumber
    const value = cell.children.find(({ name }) => name === "v")?.text ?? ""
    return read(value, styles[Number(style)] ?? general, cell)
  }
}
