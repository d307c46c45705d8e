import { Schema } from "effect"
import { readWorkbook } from "./read-workbook.ts"
import { SheetsOrError } from "./sheet.ts"

addEventListener("message", ({ data }: MessageEvent<Uint8Array>) => {
  postMessage(Schema.encodeSync(SheetsOrError)(readWorkbook(data)))
})
