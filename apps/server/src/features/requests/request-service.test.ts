import { RequestDetails, requestMoves, RequestStatus } from "@app/domain/features/requests/request"
import {
  RequestMoveNotAllowedError,
  RequestNotFoundError,
  RequestVersionConflictError,
} from "@app/domain/features/requests/request-errors"
import { expect, layer } from "@effect/vitest"
import { Boolean, Effect, Option } from "effect"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { addRequest, newRequest } from "./testing/samples.ts"

const firstPage = { cursor: Option.none(), limit: 100 }

layer(AppTest, { excludeTestServices: true })("requests", (it) => {
  it.scoped.prop(
    "any details survive a create and an update, through the wire and the database",
    [RequestDetails, RequestDetails],
    Effect.fnUntraced(function* ([first, second]) {
      const { rpc } = yield* signInAs("admin")
      const request = yield* newRequest(rpc, first)
      const { id, version } = yield* rpc.request.create(request)
      expect(yield* rpc.request.get({ id })).toMatchObject(request)

      const { details } = yield* newRequest(rpc, second)
      yield* rpc.request.update({ id, version, details })
      expect((yield* rpc.request.get({ id })).details).toEqual(details)
    }),
    { fastCheck: { numRuns: 20 } },
  )

  it.scoped("a repeated create gives the first result, and is recorded once", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const request = yield* newRequest(rpc)
      const first = yield* rpc.request.create(request)

      expect(yield* rpc.request.create(request)).toEqual(first)
      const { items } = yield* rpc.history.ofRecord({ ...firstPage, id: first.id })
      expect(items).toMatchObject([{ action: "Created" }])
    }),
  )

  it.scoped("a write that names another version fails with the current record", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const current = yield* addRequest(rpc)
      const stale = { id: current.id, version: current.version + 1, details: current.details }
      const refusal = new RequestVersionConflictError({ current })

      expect(yield* Effect.flip(rpc.request.update(stale))).toEqual(refusal)
      expect(yield* Effect.flip(rpc.request.delete(stale))).toEqual(refusal)
    }),
  )

  it.scoped.each(RequestStatus.literals)(
    "a new one moves to %s only if its table of moves says so",
    (to) =>
      Effect.gen(function* () {
        const { rpc } = yield* signInAs("admin")
        const { id, version, status: from } = yield* addRequest(rpc)
        const outcome = yield* Effect.merge(rpc.request.move({ id, version, to }))
        const { items } = yield* rpc.history.ofRecord({ ...firstPage, id })

        expect([outcome, items[0]]).toMatchObject(
          Boolean.match(requestMoves[from].includes(to), {
            onTrue: () => [{ status: to }, { action: `Moved to ${to}` }],
            onFalse: () => [
              new RequestMoveNotAllowedError({ requestId: id, from, to }),
              { action: "Created" },
            ],
          }),
        )
      }),
  )

  it.scoped("what was deleted can't be read or changed", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const deleted = yield* Effect.tap(addRequest(rpc), rpc.request.delete)
      const refusal = new RequestNotFoundError({ requestId: deleted.id })

      expect(yield* Effect.flip(rpc.request.get(deleted))).toEqual(refusal)
      expect(yield* Effect.flip(rpc.request.update(deleted))).toEqual(refusal)
    }),
  )

  it.scoped("the list comes in pages, which hold each request once", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      yield* Effect.replicateEffect(addRequest(rpc), 3)
      const all = yield* rpc.request.list(firstPage)
      const first = yield* rpc.request.list({ ...firstPage, limit: 2 })
      const rest = yield* rpc.request.list({ ...firstPage, cursor: first.nextCursor })

      expect(first.items).toHaveLength(2)
      expect([...first.items, ...rest.items]).toEqual(all.items)
      expect(yield* rpc.request.count({ query: "" })).toMatchObject({ count: all.items.length })
    }),
  )

  it.scoped("a search finds by the subject", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const query = unique()
      const { id, details } = yield* newRequest(rpc)
      yield* rpc.request.create({ id, details: { ...details, subject: query } })
      yield* addRequest(rpc)

      expect((yield* rpc.request.list({ ...firstPage, query })).items).toMatchObject([{ id }])
    }),
  )
})
