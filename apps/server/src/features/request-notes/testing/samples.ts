import { RequestNoteDetails, RequestNoteId } from "@app/domain/features/request-notes/request-note"
import { Effect } from "effect"
import type { RemoteRpc } from "../../../testing/remote-client.ts"
import { sample, unique } from "../../../testing/sample.ts"
import { addRequest } from "../../requests/testing/samples.ts"

/** A request to create one, from generated details that the table will take. */
export const newRequestNote = Effect.fnUntraced(function* (
  rpc: RemoteRpc,
  generated: RequestNoteDetails = sample(RequestNoteDetails),
) {
  const details: RequestNoteDetails = {
    ...generated,
    requestId: (yield* addRequest(rpc)).id,
  }
  return { id: RequestNoteId.make(unique()), details }
})

export const addRequestNote = Effect.fnUntraced(function* (rpc: RemoteRpc) {
  return yield* rpc.requestNote.create(yield* newRequestNote(rpc))
})
