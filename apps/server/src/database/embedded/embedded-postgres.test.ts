import { Command, FileSystem } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { expect, it } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { join } from "node:path"
import { killPostgres } from "../testing/kill-postgres.ts"
import { expectSoundIndexes, query } from "../testing/query.ts"
import { temporaryDataDir } from "../testing/temporary-data-dir.ts"
import { embeddedPostgres } from "./embedded-postgres.ts"
import { DataFolderInUseError } from "./errors.ts"
import { runProgram } from "./program.ts"
import { isListening } from "./sockets.ts"

const portOf = (url: Redacted.Redacted) => Number(new URL(Redacted.value(url)).port)

it.scopedLive("knows Unicode, keeps to itself, and leaves a private folder private", () =>
  Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const dataDir = yield* temporaryDataDir
    const { mode } = yield* fs.stat(dataDir)
    const { url } = yield* embeddedPostgres(dataDir)

    yield* query(url, "create extension pg_trgm")
    const facts = yield* query(
      url,
      `select current_setting('server_encoding') as encoding, 'Émile' < 'zoe' as icu,
           cardinality(show_trgm('Иван')) as trigrams, current_setting('listen_addresses') as host`,
    )
    expect(facts).toEqual([{ encoding: "UTF8", icu: true, trigrams: 5, host: "127.0.0.1" }])

    const guess = Redacted.make(`postgres://postgres:postgres@127.0.0.1:${portOf(url)}`)
    const refusal = yield* Effect.flip(query(guess, "select"))
    expect(refusal.cause).toMatchObject({ code: "28P01" })
    expect((yield* fs.stat(dataDir)).mode).toBe(mode)
  }).pipe(Effect.provide(NodeContext.layer)),
)

it.scopedLive("refuses a second start, stops with its scope, and keeps its data", () =>
  Effect.gen(function* () {
    const dataDir = yield* temporaryDataDir
    const first = yield* Effect.gen(function* () {
      const { url } = yield* embeddedPostgres(dataDir)
      expect(yield* Effect.flip(embeddedPostgres(dataDir))).toBeInstanceOf(DataFolderInUseError)
      yield* query(url, "create table notes as select 'kept' as note")
      return url
    }).pipe(Effect.scoped)
    expect(yield* isListening({ host: "127.0.0.1", port: portOf(first) })).toBe(false)

    const { url } = yield* embeddedPostgres(dataDir)
    expect(yield* query(url, "table notes")).toEqual([{ note: "kept" }])
  }).pipe(Effect.provide(NodeContext.layer)),
)

it.scopedLive("recovers from a crash, and spares the program that now has its process ID", () =>
  Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const dataDir = yield* temporaryDataDir
    const home = yield* Effect.gen(function* () {
      const { url, home } = yield* embeddedPostgres(dataDir)
      yield* query(url, "create table notes as select 'kept' as note")
      yield* killPostgres(home)
      return home
    }).pipe(Effect.scoped)

    const other = yield* Command.start(
      Command.make(process.execPath, "-e", "process.stdin.resume()"),
    )
    const pidFile = join(home, "cluster/postmaster.pid")
    const stale = yield* fs.readFileString(pidFile)
    yield* fs.writeFileString(pidFile, stale.replace(/^\d+/, String(other.pid)))

    const { url } = yield* embeddedPostgres(dataDir)
    expect(yield* query(url, "table notes")).toEqual([{ note: "kept" }])
    expect(yield* other.isRunning).toBe(true)
  }).pipe(Effect.provide(NodeContext.layer)),
)

it.scopedLive("starts afresh after a crash during its first set-up", () =>
  Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const dataDir = yield* temporaryDataDir
    yield* fs.makeDirectory(join(dataDir, "postgres/drafts/first"), { recursive: true })
    yield* fs.writeFileString(join(dataDir, "postgres/drafts/first/PG_VERSION"), "18")
    yield* fs.writeFileString(join(dataDir, "postgres/password"), "")

    const { url, home } = yield* embeddedPostgres(dataDir)
    expect(yield* query(url, "select 1 as one")).toEqual([{ one: 1 }])
    expect(yield* fs.exists(join(home, "drafts"))).toBe(false)
  }).pipe(Effect.provide(NodeContext.layer)),
)

it.scopedLive(
  "starts on a copy of a running folder, and leaves the original's Postgres alone",
  () =>
    Effect.gen(function* () {
      const original = yield* Effect.flatMap(temporaryDataDir, embeddedPostgres)
      yield* query(original.url, "create table notes as select 'kept' as note; checkpoint")
      const startTime = query(original.url, "select pg_postmaster_start_time()")
      const before = yield* startTime

      const dataDir = yield* temporaryDataDir
      yield* runProgram("cp", ["-Rp", original.home, join(dataDir, "postgres")])
      yield* Effect.gen(function* () {
        const copy = yield* embeddedPostgres(dataDir)
        expect(yield* query(copy.url, "delete from notes returning note")).toEqual([
          { note: "kept" },
        ])
      }).pipe(Effect.scoped)

      expect(yield* startTime).toEqual(before)
      expect(yield* query(original.url, "table notes")).toEqual([{ note: "kept" }])
    }).pipe(Effect.provide(NodeContext.layer)),
)

it.scopedLive("rebuilds what another ICU computed, before it serves", () =>
  Effect.gen(function* () {
    const { url, restart } = yield* Effect.flatMap(temporaryDataDir, embeddedPostgres)
    // A function that changes its answers stands in for the ICU.
    yield* query(
      url,
      `create function key(text) returns text immutable return $1;
       create table notes (note text, stored text generated always as (key(note)) stored);
       create index on notes (key(note));
       insert into notes values ('kept');
       create or replace function key(text) returns text immutable return upper($1);
       update pg_database set datcollversion = '1' where datallowconn;
       update pg_collation set collversion = '1' where collprovider = 'i'`,
    )
    yield* restart

    expect(yield* query(url, "table notes")).toEqual([{ note: "kept", stored: "KEPT" }])
    yield* expectSoundIndexes(url)
  }).pipe(Effect.provide(NodeContext.layer)),
)
