import { RequestNotFoundError } from "@app/domain/features/requests/request-errors"
import { expect, layer } from "@effect/vitest"
import { Effect, Option } from "effect"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { newRequest } from "./testing/samples.ts"

const firstPage = { query: "", cursor: Option.none(), limit: 100 }

const setUp = Effect.gen(function* () {
  const named = yield* signInAs("clerk")
  const other = yield* signInAs("clerk")
  const { id, details } = yield* newRequest(named.rpc)
  const naming = ({ staff }: typeof named) => ({
    ...details,
    confidential: true,
    assigneeId: Option.some(staff.id),
  })
  const record = yield* named.rpc.request.create({ id, details: naming(named) })
  return { named, other, naming, record, notFound: new RequestNotFoundError({ requestId: id }) }
})

layer(AppTest, { excludeTestServices: true })("who sees a confidential request", (it) => {
  it.scoped("its assignee does, and any admin", () =>
    Effect.gen(function* () {
      const { named, record } = yield* setUp
      const admin = yield* signInAs("admin")

      expect((yield* named.rpc.request.list(firstPage)).items).toEqual([record])
      expect(yield* admin.rpc.request.get(record)).toEqual(record)
    }),
  )

  it.scoped("for another member it doesn't exist, whatever version they send", () =>
    Effect.gen(function* () {
      const {
        other: { rpc },
        record,
        notFound,
      } = yield* setUp
      const stale = { id: record.id, version: record.version + 1, details: record.details }

      expect(yield* Effect.flip(rpc.request.get(record))).toEqual(notFound)
      expect(yield* Effect.flip(rpc.request.update(record))).toEqual(notFound)
      expect(yield* Effect.flip(rpc.request.update(stale))).toEqual(notFound)
      expect((yield* rpc.request.list(firstPage)).items).toEqual([])
      expect(yield* rpc.request.count({ query: "" })).toMatchObject({ count: 0 })
      expect((yield* rpc.history.ofRecord({ ...firstPage, id: record.id })).items).toEqual([])
    }),
  )

  it.scoped("once it is no longer confidential, any member does", () =>
    Effect.gen(function* () {
      const { named, other, record } = yield* setUp
      const { id, version, details } = record
      const opened = yield* named.rpc.request.update({
        id,
        version,
        details: { ...details, confidential: false },
      })

      expect(yield* other.rpc.request.get({ id })).toEqual(opened)
    }),
  )

  it.scoped("once handed over, it is the other member's alone", () =>
    Effect.gen(function* () {
      const { named, other, naming, record, notFound } = yield* setUp
      const { id, version } = record
      const handed = yield* named.rpc.request.update({ id, version, details: naming(other) })

      expect(yield* other.rpc.request.get({ id })).toEqual(handed)
      expect(yield* Effect.flip(named.rpc.request.get({ id }))).toEqual(notFound)
    }),
  )
})
