import { RecordInUseError } from "@app/domain/calls/record-errors"
import { PermissionDeniedError } from "@app/domain/auth/auth-errors"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Either, Layer, Mailbox, Option } from "effect"
import { Actor } from "../auth/actor.ts"
import { untilCaughtUp } from "../changes/testing/caught-up.ts"
import { AppTest } from "../testing/app-test.ts"
import { signInAs } from "../testing/clients.ts"
import { sample, unique } from "../testing/sample.ts"
import { ParcelDetails, parcelStore, ParcelsTest } from "./testing/parcels.ts"

const newParcel = (details: Partial<typeof ParcelDetails.Type> = {}, inside?: { id: string }) => ({
  id: unique(),
  insideId: Option.fromNullable(inside?.id),
  details: { ...sample(ParcelDetails), label: unique(), ...details },
})

const setUp = Effect.gen(function* () {
  const { staff, rpc } = yield* signInAs("admin")
  const historyOf = ({ id }: { id: string }) =>
    Effect.map(
      rpc.history.ofRecord({ id, cursor: Option.none(), limit: 100 }),
      ({ items }) => items,
    )
  return { actor: Actor(staff), rpc, historyOf, parcels: yield* parcelStore }
})

const change = (field: string, before?: string, after?: string) => ({
  field,
  before: Option.fromNullable(before),
  after: Option.fromNullable(after),
})

const StoreTest = Layer.provideMerge(ParcelsTest, AppTest)

layer(StoreTest, { excludeTestServices: true })("a store", (it) => {
  it.scoped("records each write, newest first and in pages", () =>
    Effect.gen(function* () {
      const { actor, rpc, parcels } = yield* setUp
      const size = { width: 1, depth: Option.some(2) }
      const made = yield* parcels.create(actor, newParcel({ tags: [], size }))
      const tags = ["Fragile", "Heavy"] as const
      const details = { ...made.details, tags, size: { ...size, depth: Option.none() } }
      const changed = yield* parcels.update(actor, made, { details })

      expect(yield* parcels.get(actor, made.id.toUpperCase())).toEqual(changed)
      expect(changed).toMatchObject({ version: 2, details })
      const first = yield* rpc.history.ofRecord({ id: made.id, cursor: Option.none(), limit: 1 })
      expect(first.items).toMatchObject([
        {
          action: "Updated",
          author: "Test admin",
          changes: [change("tags", undefined, "Fragile, Heavy"), change("size.depth", "2")],
        },
      ])
      expect(
        yield* rpc.history.ofRecord({ id: made.id, cursor: first.nextCursor, limit: 1 }),
      ).toMatchObject({ items: [{ action: "Created" }], nextCursor: Option.none() })
    }),
  )

  it.scoped("shows a history only to those who may read the record", () =>
    Effect.gen(function* () {
      const { actor, parcels } = yield* setUp
      const { id } = yield* parcels.create(actor, newParcel())
      const { rpc } = yield* signInAs("clerk")

      expect(
        yield* Effect.flip(rpc.history.ofRecord({ id, cursor: Option.none(), limit: 1 })),
      ).toEqual(new PermissionDeniedError({ permission: "manageStaff" }))
    }),
  )

  it.scoped("answers a repeated create as it did the first, whichever key is checked first", () =>
    Effect.gen(function* () {
      const { actor, parcels, historyOf } = yield* setUp
      const parcel = newParcel()
      const create = parcels.create(actor, parcel)
      const [first, ...repeats] = yield* Effect.all([create, ...Array.replicate(create, 9)], {
        concurrency: 10,
      })
      yield* parcels.update(actor, first, { details: newParcel().details })

      expect([...repeats, yield* create]).toEqual(Array.replicate(first, 10))
      expect(yield* historyOf(parcel)).toHaveLength(2)
    }),
  )

  it.scoped("tells a taken ID from a taken value", () =>
    Effect.gen(function* () {
      const { actor, parcels } = yield* setUp
      const { id, details } = yield* parcels.create(actor, newParcel())

      expect(yield* Effect.flip(parcels.create(actor, { ...newParcel(), id }))).toBe("ID taken")
      expect(yield* Effect.flip(parcels.create(actor, newParcel(details)))).toBe("label taken")
    }),
  )

  it.scoped("lets one of several writers of a version win, and records only that one", () =>
    Effect.gen(function* () {
      const { actor, parcels, historyOf } = yield* setUp
      const made = yield* parcels.create(actor, newParcel())
      const update = () =>
        Effect.either(parcels.update(actor, made, { details: newParcel().details }))
      const outcomes = yield* Effect.all(Array.makeBy(5, update), { concurrency: 5 })
      const conflict = { current: yield* parcels.get(actor, made.id) }

      expect(outcomes.filter(Either.isLeft)).toEqual(Array.replicate(Either.left(conflict), 4))
      expect(yield* Effect.flip(parcels.getAt(actor, made))).toEqual(conflict)
      expect(yield* Effect.flip(parcels.remove(actor, made))).toEqual(conflict)
      expect(yield* historyOf(made)).toHaveLength(2)
    }),
  )

  it.scoped("records a delete and erases the data, once nothing refers to the record", () =>
    Effect.gen(function* () {
      const { actor, parcels, historyOf } = yield* setUp
      const outer = yield* parcels.create(actor, newParcel())
      const inner = yield* parcels.create(actor, newParcel({}, outer))
      const inUse = yield* Effect.flip(parcels.remove(actor, outer))
      expect(inUse).toBeInstanceOf(RecordInUseError)
      expect(inUse).toMatchObject({ recordId: outer.id, feature: "test parcels" })

      yield* Effect.all([parcels.remove(actor, inner), parcels.remove(actor, outer)])
      expect(yield* Effect.flip(parcels.lock(actor, outer.id))).toBe("not found")
      expect(yield* historyOf(outer)).toMatchObject([
        { action: "Deleted", changes: [] },
        { action: "Created", changes: [] },
      ])
    }),
  )

  it.scoped("creates many at once, but for those that break a key", () =>
    Effect.gen(function* () {
      const { actor, parcels, historyOf } = yield* setUp
      const [one, other] = [newParcel(), newParcel()]
      const twin = newParcel(one.details)

      expect(yield* parcels.createAll(actor, [], "Imported")).toEqual([])
      expect(yield* parcels.createAll(actor, [one, twin, other], "Imported")).toEqual([one, other])
      expect(yield* historyOf(other)).toMatchObject([{ action: "Imported" }])
      expect(yield* historyOf(twin)).toEqual([])
    }),
  )

  it.scoped("announces the record, and those that it referred to and now refers to", () =>
    Effect.gen(function* () {
      const { actor, rpc, parcels } = yield* setUp
      const [from, to] = [newParcel(), newParcel()]
      yield* parcels.createAll(actor, [from, to], "Created")
      const moved = yield* parcels.create(actor, newParcel({}, from))
      const batches = yield* Mailbox.fromStream(rpc.change.watch({}))
      yield* untilCaughtUp(batches.take)
      yield* parcels.update(actor, moved, { insideId: Option.some(to.id) })

      const named = Effect.map(batches.take, ({ records }) => records["staff"] ?? [])
      expect(new Set(yield* Effect.repeat(named, { until: (ids) => ids.includes(to.id) }))).toEqual(
        new Set([moved.id, from.id, to.id]),
      )
    }),
  )

  it.scoped("makes no change whose entry can't be written", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { actor, parcels } = yield* setUp
      const parcel = newParcel()
      yield* sql`alter table record_history add check (action <> 'Refused')`
      yield* Effect.exit(parcels.create(actor, parcel, { action: "Refused" }))

      expect(yield* Effect.flip(parcels.get(actor, parcel.id))).toBe("not found")
    }),
  )
})
