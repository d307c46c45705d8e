import type { APIRequestContext } from "@playwright/test"
import { randomUUID } from "node:crypto"
import { rpc, unique } from "../../support/api.ts"
import { type Added } from "../../support/records.ts"
import { addRequest } from "../requests/requests.ts"

interface RequestNoteSample {
  readonly id: string
  /** As they go over the wire. */
  readonly details: { readonly requestId: string; readonly body: string }
  readonly parents: { readonly requestId: Added }
}

/** Adds the records that it refers to, but not the note itself. */
export const sampleRequestNote = async (client: APIRequestContext): Promise<RequestNoteSample> => {
  const parents = { requestId: await addRequest(client) }
  const details: RequestNoteSample["details"] = {
    requestId: parents.requestId.id,
    body: `${unique("Text")}\nA second line.`,
  }
  return { id: randomUUID(), details, parents }
}

export const addRequestNote = async (client: APIRequestContext): Promise<Added> => {
  const { id, details } = await sampleRequestNote(client)
  await rpc(client, "requestNote.create", { id, details })
  return { id, query: "" }
}
