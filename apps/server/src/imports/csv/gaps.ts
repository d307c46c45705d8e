import { importLimits } from "@app/domain/imports/import"
import { Boolean } from "effect"

interface Gaps {
  readonly close: (text: string) => string
  /** A record's cells, and all the text that it stood for. */
  readonly reopen: (cells: ReadonlyArray<string>) => { cells: ReadonlyArray<string>; text: string }
}

// A noncharacter, which no user's text holds.
const mark = "\uFDD2"

/**
 * One stray cell makes a spreadsheet save a million blank rows, or 16,384 cells in each. A mark
 * stands in for each such gap, which spares the parser. Inside quotes, it gets its text back.
 */
export const gapsBetween = (delimiter: string): Gaps => {
  const blankRows = `(?<=\\n)[${delimiter} \\r\\n]{256,}(?=\\r\\n|(?<!\\r)\\n)`
  const farCells = `(?<![${delimiter}])([${delimiter}]{${String(importLimits.columns)}})[${delimiter}]+(?=[${delimiter}])`
  const gap = new RegExp(`${blankRows}|${farCells}`, "g")
  const closed: Array<string> = []

  const close = (text: string) =>
    text.replace(gap, (found, kept: string | undefined) => {
      closed.push(found.slice(kept?.length))
      return (kept ?? "") + mark
    })

  const reopen = (cells: ReadonlyArray<string>) => {
    const text = cells.join()
    return Boolean.match(text.includes(mark), {
      onFalse: () => ({ cells, text }),
      onTrue: () => {
        const whole = cells.map((cell) => cell.replaceAll(mark, () => closed.shift() ?? ""))
        return {
          cells: whole.map((cell, at) =>
            Boolean.match(cells[at] === mark, { onTrue: () => "", onFalse: () => cell }),
          ),
          text: whole.join(),
        }
      },
    })
  }

  return { close, reopen }
}
