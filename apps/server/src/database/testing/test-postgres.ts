import { Config, Effect, Match, Option, Redacted } from "effect"
import { postgresUrl } from "../database-url.ts"
import { describeBuild } from "../embedded/builds.ts"
import { embeddedPostgres } from "../embedded/embedded-postgres.ts"
import { temporaryDataDir } from "./temporary-data-dir.ts"

const embedded = temporaryDataDir.pipe(
  Effect.flatMap((dataDir) => embeddedPostgres(dataDir, ["--fsync=off", "--max_connections=300"])),
  Effect.tap(({ build }) => Effect.logInfo(`Testing on ${describeBuild(build)}`)),
  Effect.map(({ url }) => url),
)

const needsDocker = "These tests need a running Docker engine, and no Postgres container started"

// Imported late, so that nothing looks for Docker unless asked.
const container = Effect.promise(() => import("@testcontainers/postgresql")).pipe(
  Effect.flatMap(({ PostgreSqlContainer }) =>
    Effect.acquireRelease(
      Effect.tryPromise(() => new PostgreSqlContainer("postgres:18").start()).pipe(
        Effect.orDieWith(({ cause }) => new Error(`${needsDocker} (${String(cause)})`)),
      ),
      (started) => Effect.promise(() => started.stop()),
    ),
  ),
  Effect.map((started) => Redacted.make(started.getConnectionUri())),
)

const givenOrEmbedded = Config.option(postgresUrl("TEST_DATABASE_URL")).pipe(
  Effect.flatMap(Option.match({ onSome: Effect.succeed, onNone: () => embedded })),
)

/** The URL of the one Postgres that a test run shares, by Vitest's `--mode`. */
export const testPostgres = Match.type<string>().pipe(
  Match.when("docker", () => container),
  Match.orElse(() => givenOrEmbedded),
)
