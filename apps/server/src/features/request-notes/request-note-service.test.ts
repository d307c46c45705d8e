import { RequestNoteDetails } from "@app/domain/features/request-notes/request-note"
import {
  RequestNoteNotFoundError,
  RequestNoteVersionConflictError,
} from "@app/domain/features/request-notes/request-note-errors"
import { expect, layer } from "@effect/vitest"
import { Effect, Option } from "effect"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { addRequestNote, newRequestNote } from "./testing/samples.ts"

const firstPage = { cursor: Option.none(), limit: 100 }

layer(AppTest, { excludeTestServices: true })("notes", (it) => {
  it.scoped.prop(
    "any details survive a create and an update, through the wire and the database",
    [RequestNoteDetails, RequestNoteDetails],
    Effect.fnUntraced(function* ([first, second]) {
      const { rpc } = yield* signInAs("admin")
      const request = yield* newRequestNote(rpc, first)
      const { id, version } = yield* rpc.requestNote.create(request)
      expect(yield* rpc.requestNote.get({ id })).toMatchObject(request)

      const { details } = yield* newRequestNote(rpc, second)
      yield* rpc.requestNote.update({ id, version, details })
      expect((yield* rpc.requestNote.get({ id })).details).toEqual(details)
    }),
    { fastCheck: { numRuns: 20 } },
  )

  it.scoped("a repeated create gives the first result, and is recorded once", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const request = yield* newRequestNote(rpc)
      const first = yield* rpc.requestNote.create(request)

      expect(yield* rpc.requestNote.create(request)).toEqual(first)
      const { items } = yield* rpc.history.ofRecord({ ...firstPage, id: first.id })
      expect(items).toMatchObject([{ action: "Created" }])
    }),
  )

  it.scoped("a write that names another version fails with the current record", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const current = yield* addRequestNote(rpc)
      const stale = { id: current.id, version: current.version + 1, details: current.details }
      const refusal = new RequestNoteVersionConflictError({ current })

      expect(yield* Effect.flip(rpc.requestNote.update(stale))).toEqual(refusal)
      expect(yield* Effect.flip(rpc.requestNote.delete(stale))).toEqual(refusal)
    }),
  )

  it.scoped("what was deleted can't be read or changed", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const deleted = yield* Effect.tap(addRequestNote(rpc), rpc.requestNote.delete)
      const refusal = new RequestNoteNotFoundError({ requestNoteId: deleted.id })

      expect(yield* Effect.flip(rpc.requestNote.get(deleted))).toEqual(refusal)
      expect(yield* Effect.flip(rpc.requestNote.update(deleted))).toEqual(refusal)
    }),
  )

  it.scoped("the list comes in pages, which hold each note once", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      yield* Effect.replicateEffect(addRequestNote(rpc), 3)
      const all = yield* rpc.requestNote.list(firstPage)
      const first = yield* rpc.requestNote.list({ ...firstPage, limit: 2 })
      const rest = yield* rpc.requestNote.list({ ...firstPage, cursor: first.nextCursor })

      expect(first.items).toHaveLength(2)
      expect([...first.items, ...rest.items]).toEqual(all.items)
      expect(yield* rpc.requestNote.count({ query: "" })).toMatchObject({ count: all.items.length })
    }),
  )
})
