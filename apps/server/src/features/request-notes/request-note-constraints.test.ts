import {
  RequestNoteNotFoundError,
  RequestNoteRequestMissingError,
} from "@app/domain/features/request-notes/request-note-errors"
import { RequestId } from "@app/domain/features/requests/request"
import { expect, layer } from "@effect/vitest"
import { Effect, Option } from "effect"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { addRequest } from "../requests/testing/samples.ts"
import { newRequestNote } from "./testing/samples.ts"

layer(AppTest, { excludeTestServices: true })("the constraints on notes", (it) => {
  it.scoped(
    "the request must exist, lists its notes, and takes them along when it is deleted",
    () =>
      Effect.gen(function* () {
        const { rpc } = yield* signInAs("admin")
        const parent = yield* addRequest(rpc)
        const { id, details } = yield* newRequestNote(rpc)
        const createUnder = (parentId: RequestId) =>
          rpc.requestNote.create({ id, details: { ...details, requestId: parentId } })

        expect(yield* Effect.flip(createUnder(RequestId.make(unique())))).toEqual(
          new RequestNoteRequestMissingError({ requestNoteId: id }),
        )

        const child = yield* createUnder(parent.id)
        const search = { parentId: Option.some(parent.id), cursor: Option.none(), limit: 100 }
        expect((yield* rpc.requestNote.list(search)).items).toEqual([child])

        yield* rpc.request.delete(parent)
        expect(yield* Effect.flip(rpc.requestNote.get({ id }))).toEqual(
          new RequestNoteNotFoundError({ requestNoteId: id }),
        )
      }),
  )
})
