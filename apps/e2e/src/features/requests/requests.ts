import type { APIRequestContext } from "@playwright/test"
import { randomUUID } from "node:crypto"
import { rpc, unique } from "../../support/api.ts"
import { addAssignee, type Added, addUpload, serial } from "../../support/records.ts"
import { addPerson } from "../persons/persons.ts"

interface RequestSample {
  readonly id: string
  /** As they go over the wire. */
  readonly details: {
    readonly personId: string
    readonly subject: string
    readonly assigneeId: string
    readonly dueOn: string
    readonly photo: string
    readonly confidential: boolean
  }
  readonly parents: { readonly personId: Added; readonly assigneeId: Added; readonly photo: Added }
}

/** Adds the records that it refers to, but not the request itself. */
export const sampleRequest = async (client: APIRequestContext): Promise<RequestSample> => {
  const parents = {
    personId: await addPerson(client),
    assigneeId: await addAssignee(client),
    photo: await addUpload(client),
  }
  const details: RequestSample["details"] = {
    personId: parents.personId.id,
    subject: unique("Subject"),
    assigneeId: parents.assigneeId.id,
    dueOn: `${serial()}-03-01`,
    photo: parents.photo.id,
    confidential: true,
  }
  return { id: randomUUID(), details, parents }
}

export const addRequest = async (client: APIRequestContext): Promise<Added> => {
  const { id, details } = await sampleRequest(client)
  await rpc(client, "request.create", { id, details })
  return { id, query: details.subject }
}
