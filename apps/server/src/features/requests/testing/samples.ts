import { RequestDetails, RequestId } from "@app/domain/features/requests/request"
import { Effect, Option } from "effect"
import { addStoredFile } from "../../../files/testing/samples.ts"
import type { RemoteRpc } from "../../../testing/remote-client.ts"
import { sample, unique } from "../../../testing/sample.ts"
import { addPerson } from "../../persons/testing/samples.ts"

/** A request to create one, from generated details that the table will take. */
export const newRequest = Effect.fnUntraced(function* (
  rpc: RemoteRpc,
  generated: RequestDetails = sample(RequestDetails),
) {
  const details: RequestDetails = {
    ...generated,
    personId: (yield* addPerson(rpc)).id,
    assigneeId: Option.some((yield* rpc.staff.me({})).id),
    photo: Option.some((yield* addStoredFile(rpc)).id),
  }
  return { id: RequestId.make(unique()), details }
})

export const addRequest = Effect.fnUntraced(function* (rpc: RemoteRpc) {
  return yield* rpc.request.create(yield* newRequest(rpc))
})
