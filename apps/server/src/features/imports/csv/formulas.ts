// A cell also starts after a semicolon, for an Excel whose region separates lists with one.
// Apostrophes that are there already get one more, so that `restore` can undo exactly this.
const formulaStart = /(^|;)(?='*[=+\-@\t\r＝＋－＠])/g
const defusedStart = /(^|;)'(?='*[=+\-@\t\r＝＋－＠])/g

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export const defuse = (cell: string): string => cell.replace(formulaStart, "$1'")

export const restore = (cell: string): string => cell.replace(defusedStart, "$1")
