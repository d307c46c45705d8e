// A cell also starts after a semicolon, for an Excel whose region separates lists with one.
// Apostrophes that are there already get one more, so that `textIn` can undo exactly this.
const formulaStart = /(^|;)(?='*[=+\-@\t\r＝＋－＠])/g
const defusedStart = /(^|;)'(?='*[=+\-@\t\r＝＋－＠])/g

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export const defuse = (cell: string): string => cell.replace(formulaStart, "$1'")

const errorValue = String.raw`#(?:n/a|nv|#+|[a-z/0]+[!?])`
const nothing = String.raw`(?:n/a|n\.a\.|na|nan|null|\(null\)|\\N|${errorValue})$`

const placeholder = new RegExp(`^${nothing}`, "i")

/** What spreadsheets and databases write in place of a value. */
export const isPlaceholder = (cell: string): boolean => placeholder.test(cell)

/** Placeholders that are also names. `NULL` in capitals is not among them. */
export const couldBeName = (cell: string): boolean => /^(Null|N[aA]|Nan|NAN)$/.test(cell)

// These would be taken for numbers that a spreadsheet has damaged.
const damaged = String.raw`(?:\d(?:[.,]\d+)?E\+\d+|\d{3,}[.,]0)$`

const needsMark = new RegExp(String.raw`^(?='*${nothing}|'+\d|${damaged})`, "i")
const textMark = new RegExp(String.raw`^'(?='*(?:${nothing}|\d))`, "i")

/** Marks stored text that an import would otherwise change, as a spreadsheet would: `'N/A`. */
export const markAsText = (text: string): string => text.replace(needsMark, "'")

/** Takes off what keeps a spreadsheet from changing text: `="01001"`, `'01001` and `'=1+1`. */
export const textIn = (cell: string): string =>
  /^="([^"]*)"$/.exec(cell)?.[1] ?? cell.replace(textMark, "").replace(defusedStart, "$1")
