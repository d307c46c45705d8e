import { Layer } from "effect"
import type { Feature } from "../../feature.ts"
import { addDemoRequestNotes } from "./demo-request-notes.ts"
import { createRequestNotes } from "./migrations/20261224210431-request-notes.ts"
import { requestNoteCsv } from "./request-note-csv.ts"
import { RequestNoteHandlersLive } from "./request-note-handlers.ts"
import { RequestNoteService } from "./request-note-service.ts"
import { requestNoteTable } from "./request-note-table.ts"

export const requestNoteFeature = {
  migrations: { "20261224210431_request_notes": createRequestNotes },
  tables: [requestNoteTable],
  layer: Layer.merge(RequestNoteHandlersLive, RequestNoteService.Default),
  csv: requestNoteCsv,
  demo: addDemoRequestNotes,
} satisfies Feature
