import { Config, Effect, Option, Redacted } from "effect"
import { embeddedPostgres } from "../database/embedded/embedded-postgres.ts"

const startEmbedded = Effect.gen(function* () {
  const dataDir = yield* Config.nonEmptyString("DATA_DIR").pipe(Config.withDefault(".data"))
  const { url, home } = yield* embeddedPostgres(dataDir)
  yield* Effect.logInfo(`Postgres keeps its data in ${home}`)
  const demo = yield* Config.string("DEMO").pipe(Config.withDefault("true"))
  return { DATABASE_URL: Redacted.value(url), DEMO: demo }
})

/** Starts the embedded Postgres unless a database is named, and gives the settings that follow. */
export const localDatabase = Config.option(Config.redacted("DATABASE_URL")).pipe(
  Effect.flatMap(Option.match({ onNone: () => startEmbedded, onSome: () => Effect.succeed({}) })),
)
