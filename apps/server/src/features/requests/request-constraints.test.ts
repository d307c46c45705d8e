import { PersonId } from "@app/domain/features/persons/person"
import { RequestNoteId } from "@app/domain/features/request-notes/request-note"
import {
  RequestAssigneeMissingError,
  RequestPersonMissingError,
  RequestPhotoMissingError,
} from "@app/domain/features/requests/request-errors"
import { expect, layer } from "@effect/vitest"
import { Effect, Option } from "effect"
import { addStoredFile } from "../../files/testing/samples.ts"
import { AppTest } from "../../testing/app-test.ts"
import { addStaff, signInAs } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { addPerson } from "../persons/testing/samples.ts"
import { newRequest } from "./testing/samples.ts"

layer(AppTest, { excludeTestServices: true })("the constraints on requests", (it) => {
  it.scoped(
    "the person must exist, lists its requests, and takes them along, with their notes and photos",
    () =>
      Effect.gen(function* () {
        const { rpc } = yield* signInAs("admin")
        const parent = yield* addPerson(rpc)
        const { id, details } = yield* newRequest(rpc)
        const createUnder = (parentId: PersonId) =>
          rpc.request.create({ id, details: { ...details, personId: parentId } })

        expect(yield* Effect.flip(createUnder(PersonId.make(unique())))).toEqual(
          new RequestPersonMissingError({ requestId: id }),
        )

        const child = yield* createUnder(parent.id)
        const search = { parentId: Option.some(parent.id), cursor: Option.none(), limit: 100 }
        expect((yield* rpc.request.list(search)).items).toEqual([child])

        const note = yield* rpc.requestNote.create({
          id: RequestNoteId.make(unique()),
          details: { requestId: id, body: "Called them back." },
        })
        yield* rpc.person.delete(parent)
        const reads = [
          rpc.request.get(child),
          rpc.requestNote.get(note),
          ...Option.toArray(details.photo).map((photo) => rpc._file.get({ id: photo })),
        ]
        expect(yield* Effect.forEach(reads, Effect.isSuccess<unknown, unknown, never>)).toEqual([
          false,
          false,
          false,
        ])
        for (const erased of [child, note]) {
          const { items } = yield* rpc.history.ofRecord({ ...search, id: erased.id })
          expect(items).toMatchObject([{ action: "Deleted" }, { action: "Created", changes: [] }])
        }
      }),
  )

  it.scoped("the assignee must be an active member", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const gone = yield* rpc.staff.deactivate((yield* addStaff("clerk")).staff)
      const { id, details } = yield* newRequest(rpc)
      const request = { id, details: { ...details, assigneeId: Option.some(gone.id) } }

      expect(yield* Effect.flip(rpc.request.create(request))).toEqual(
        new RequestAssigneeMissingError({ requestId: id }),
      )
    }),
  )

  it.scoped("the photo must be the member's own upload", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const file = yield* addStoredFile((yield* signInAs("admin")).rpc)
      const { id, details } = yield* newRequest(rpc)
      const request = { id, details: { ...details, photo: Option.some(file.id) } }

      expect(yield* Effect.flip(rpc.request.create(request))).toEqual(
        new RequestPhotoMissingError({ requestId: id }),
      )
    }),
  )
})
