import { FileSystem } from "@effect/platform"
import { expect, layer } from "@effect/vitest"
import { Array, Boolean, ConfigProvider, Effect, Redacted } from "effect"
import { findBuilds, type Build } from "../database/embedded/builds.ts"
import { embeddedPostgres } from "../database/embedded/embedded-postgres.ts"
import { expectSoundIndexes, query } from "../database/testing/query.ts"
import { temporaryDataDir } from "../database/testing/temporary-data-dir.ts"
import { newStaff } from "./clients.ts"
import { signIn } from "./remote-client.ts"
import { ServerProcessTest, startServer } from "./server-process.ts"

/** Runs as on a machine that has this build, and no other that would be preferred. */
const withOnly =
  ({ source, bin }: Build) =>
  <A, E, R>(work: Effect.Effect<A, E, R>) =>
    work.pipe(
      Effect.withConfigProvider(
        ConfigProvider.fromJson(
          Boolean.match(source === "npm", { onTrue: () => ({}), onFalse: () => ({ PATH: bin }) }),
        ),
      ),
      Effect.updateService(FileSystem.FileSystem, (fs) => ({
        ...fs,
        readDirectory: () => Effect.succeed([]),
      })),
    )

const openWith = Effect.fnUntraced(function* (build: Build, dataDir: string) {
  const postgres = yield* withOnly(build)(embeddedPostgres(dataDir))
  expect(postgres.build.bin).toBe(build.bin)
  return postgres.url
})

// Every letter and sign of the first planes, so whichever of them an ICU sorts or folds anew.
const fill = `
  create table words (
    word text collate "und-x-icu",
    capital text collate "C" generated always as (upper(word)) stored
  );
  insert into words select chr(n) from generate_series(32, 131071, 3) as n
    where n not between 55296 and 57343;
  create index on words (word)`

layer(ServerProcessTest, { excludeTestServices: true })("each Postgres on this machine", (it) => {
  it.scoped("makes a folder, and serves the application from it", () =>
    Effect.gen(function* () {
      const builds = yield* findBuilds({})
      expect(builds.length).toBeGreaterThan(1)

      for (const build of builds) {
        yield* Effect.gen(function* () {
          const url = yield* openWith(build, yield* temporaryDataDir)
          const server = yield* startServer({ DATABASE_URL: Redacted.value(url), DEMO: "true" })
          const { rpc } = yield* signIn(server.url)
          const added = yield* rpc.staff.create(newStaff("clerk"))
          expect(yield* rpc.staff.list({})).toContainEqual(added)
        }).pipe(Effect.scoped)
      }
    }),
  )

  it.scoped("of the npm copy's major version takes a folder over from it, and hands it back", () =>
    Effect.gen(function* () {
      const builds = yield* findBuilds({})
      const npmCopy = yield* Array.findFirst(builds, ({ source }) => source === "npm")
      const dataDir = yield* temporaryDataDir
      yield* Effect.scoped(Effect.flatMap(openWith(npmCopy, dataDir), (url) => query(url, fill)))

      for (const build of builds.filter(({ major }) => major === npmCopy.major)) {
        yield* Effect.gen(function* () {
          const url = yield* openWith(build, dataDir)
          yield* expectSoundIndexes(url)
          const stale = `select word from words where capital collate "C" <> upper(word)`
          expect(yield* query(url, stale)).toEqual([])
        }).pipe(Effect.scoped)
      }
    }),
  )
})
