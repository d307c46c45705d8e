/**
 * The page sends a workbook as CSV, with two marks for what CSV can't say. They are noncharacters,
 * which Unicode sets aside for a program's own use, so no user's text holds them.
 */
export const workbookMarks = {
  /** Follows what a cell shows, before its number or its ISO date. The field's type picks one. */
  value: "\uFDD0",
  /** A line break in a cell, which leaves a row's line in the CSV its number in the sheet. */
  lineBreak: "\uFDD1",
} as const
