import { Config, Effect, Option, Redacted, Schedule } from "effect"
import { describeBuild } from "../database/embedded/builds.ts"
import { homeIn, majorOf } from "../database/embedded/data-folder.ts"
import { embeddedPostgres } from "../database/embedded/embedded-postgres.ts"
import { DataFolderEmptyError } from "../database/embedded/errors.ts"
import { findRunning } from "../database/embedded/running.ts"
import { explainEmbedded } from "./explain.ts"

const dataDir = Config.nonEmptyString("DATA_DIR").pipe(Config.withDefault(".data"))

const start = Effect.gen(function* () {
  const { url, home, build, isUp, restart } = yield* Effect.flatMap(dataDir, embeddedPostgres)
  yield* Effect.logInfo(`${describeBuild(build)} keeps its data in ${home}`)

  yield* Effect.logWarning("Postgres has stopped, and is being started again").pipe(
    Effect.andThen(Effect.uninterruptible(restart)),
    Effect.tapError((error) => Effect.logError(explainEmbedded(error))),
    Effect.retry(Schedule.spaced("5 seconds")),
    Effect.unlessEffect(isUp),
    Effect.schedule(Schedule.spaced("1 second")),
    Effect.interruptible,
    Effect.forkScoped,
  )
  return url
})

const joinOrStart = Effect.gen(function* () {
  const home = yield* Effect.flatMap(dataDir, homeIn)
  const message = `There is no database in ${home}: set DATA_DIR or DATABASE_URL as for the server.`
  yield* Effect.filterOrFail(
    majorOf(home),
    Option.isSome,
    () => new DataFolderEmptyError({ message }),
  )
  return yield* Option.match(yield* findRunning(home), {
    onSome: Effect.succeed,
    onNone: () => start,
  })
})

const unlessNamed = <E, R>(embedded: Effect.Effect<Redacted.Redacted, E, R>) => {
  const settings = Effect.all({
    DATABASE_URL: Effect.map(embedded, Redacted.value),
    DEMO: Config.withDefault(Config.string("DEMO"), "true"),
  })
  return Config.option(Config.redacted("DATABASE_URL")).pipe(
    Effect.flatMap(Option.match({ onNone: () => settings, onSome: () => Effect.succeed({}) })),
  )
}

/** Keeps the embedded Postgres up unless a database is named, and gives the settings that follow. */
export const localDatabase = unlessNamed(start)

/** The same for a command beside a server, which may be running. It never makes a database. */
export const existingDatabase = unlessNamed(joinOrStart)
