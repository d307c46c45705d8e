import { CurrentStaff } from "@app/domain/auth/authentication"
import type { StoredFile } from "@app/domain/files/stored-file"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Either, Layer, Option, Stream } from "effect"
import { Actor, asSystem, system } from "../auth/actor.ts"
import { demoFile } from "../demo/demo-file.ts"
import { recordStore } from "../records/record-store.ts"
import { CratesTest, crateTable, newCrate } from "../records/testing/crates.ts"
import { memoTable, newMemo } from "../records/testing/memos.ts"
import { BackstageTest } from "../testing/app-test.ts"
import { addStaff } from "../testing/clients.ts"
import { FileStorage } from "./file-storage.ts"
import { StoredFileService } from "./stored-file-service.ts"

const kept = new Set<string>()

/** Stands for a storage outside Postgres, which no foreign key reaches. */
const FileStorageTest = Layer.succeed(FileStorage, {
  write: (id, bytes) => Effect.tap(Stream.runDrain(bytes), () => kept.add(id)),
  read: () => Stream.empty,
  remove: (id) => Effect.sync(() => kept.delete(id)),
})

const FilesTest = StoredFileService.Default.pipe(
  Layer.provide(FileStorageTest),
  Layer.provideMerge(CratesTest),
  Layer.provideMerge(BackstageTest),
)

const upload = (actor: Actor) =>
  Effect.flatMap(StoredFileService, (files) =>
    files.upload("a.txt", Stream.make(Buffer.from("a"))),
  ).pipe(Effect.provideService(CurrentStaff, actor))

const sees = (actor: Actor, { id }: StoredFile) =>
  Effect.isSuccess(Effect.provideService(StoredFileService.get(id), CurrentStaff, actor))

const addMember = (role: "admin" | "clerk") => Effect.map(addStaff(role), (it) => Actor(it.staff))

// Only admins may read the test tables' topic.
const setUp = Effect.gen(function* () {
  const memos = yield* recordStore(memoTable)
  const crates = yield* recordStore(crateTable)
  const [owner, other] = [yield* addMember("admin"), yield* addMember("admin")]
  const home = yield* memos.create(system, newMemo())
  const attach = (actor: Actor, { id }: StoredFile) =>
    crates.create(actor, newCrate(home, { photo: Option.some(id) }))
  return { memos, crates, owner, other, home, attach }
})

layer(FilesTest, { excludeTestServices: true })("a file", (it) => {
  it.effect("is attached only by its uploader, and to one record, also in a race", () =>
    Effect.gen(function* () {
      const { owner, other, attach } = yield* setUp
      const file = yield* upload(owner)
      expect(yield* Effect.flip(attach(other, file))).toBe("no such file")

      const outcomes = yield* Effect.replicateEffect(
        Effect.either(Effect.suspend(() => attach(owner, file))),
        4,
        { concurrency: 4 },
      )
      expect(outcomes.filter(Either.isLeft)).toEqual(Array(3).fill(Either.left("no such file")))
    }),
  )

  it.effect("is seen by those who may read and see its record, and by nobody else", () =>
    Effect.gen(function* () {
      const { memos, owner, other, home, attach } = yield* setUp
      const file = yield* upload(owner)
      const viewers = [owner, other, yield* addMember("clerk")]
      const seen = Effect.forEach(viewers, (actor) => sees(actor, file))

      expect(yield* seen).toEqual([true, false, false])
      yield* attach(owner, file)
      expect(yield* seen).toEqual([true, true, false])
      yield* memos.update(owner, home, {
        details: { ...home.details, readerId: Option.some(other.id) },
      })
      expect(yield* seen).toEqual([false, true, false])
    }),
  )

  it.effect("stays when it is replaced, can be put back, and goes with its record", () =>
    Effect.gen(function* () {
      const { crates, owner, other, attach } = yield* setUp
      const [first, second] = [yield* upload(owner), yield* upload(other)]
      const swap = (crate: typeof made, { id }: StoredFile) =>
        crates.update(other, crate, { details: { ...crate.details, photo: Option.some(id) } })
      const made = yield* attach(owner, first)

      yield* crates.remove(owner, yield* swap(yield* swap(made, second), first))
      expect([yield* sees(owner, first), yield* sees(other, second)]).toEqual([false, false])
      yield* StoredFileService.cleanUp()
      expect([first, second].filter(({ id }) => kept.has(id))).toEqual([])
    }),
  )

  it.effect("can be uploaded by background work, as for a demo", () =>
    Effect.gen(function* () {
      const file = yield* asSystem(Effect.flatMap(demoFile("sample.txt"), StoredFileService.get))
      expect(file).toMatchObject({ name: "sample.txt", size: 15 })
    }),
  )

  it.effect("goes after a day if it was never attached", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { owner, attach } = yield* setUp
      const [stray, attached] = [yield* upload(owner), yield* upload(owner)]
      yield* attach(owner, attached)
      yield* sql`update _files set uploaded_at = uploaded_at - interval '2 hours'`
      const recent = yield* upload(owner)
      yield* sql`update _files set uploaded_at = uploaded_at - interval '23 hours'`
      yield* StoredFileService.cleanUp()

      expect([stray, attached, recent].map(({ id }) => kept.has(id))).toEqual([false, true, true])
      expect(yield* sees(owner, stray)).toBe(false)
    }),
  )
})
