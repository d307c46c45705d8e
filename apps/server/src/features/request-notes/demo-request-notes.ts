import {
  NewRequestNote,
  type RequestNoteDetails,
} from "@app/domain/features/request-notes/request-note"
import { Effect, Option, Schema } from "effect"
import { randomUUID } from "node:crypto"
import { RequestService } from "../requests/request-service.ts"
import { RequestNoteService } from "./request-note-service.ts"

const add = (details: typeof RequestNoteDetails.Encoded) =>
  Effect.flatMap(
    Schema.decode(NewRequestNote)({ id: randomUUID(), details }),
    RequestNoteService.create,
  )

const addTo = Effect.fnUntraced(function* (query: string, body: string) {
  const { items } = yield* RequestService.list({
    query,
    parentId: Option.none(),
    cursor: Option.none(),
    limit: 1,
  })
  yield* Effect.forEach(items, ({ id }) => add({ requestId: id, body }))
})

/** Goes through the service, so that the demo obeys every rule. */
export const addDemoRequestNotes = Effect.all([
  addTo("reading", "The bill says 04871, and their photo shows 04817."),
  addTo("leak", "They have turned the water off.\nSomeone is at home after two."),
  addTo("complaint", "Called them back, and asked for the date of the visit."),
])
