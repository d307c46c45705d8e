import { Error as PlatformError, HttpServerError } from "@effect/platform"
import { Migrator, SqlError } from "@effect/sql"
import { DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { Array, Config, ConfigError, Effect, Match, Schema } from "effect"

/** The system's or the driver's own words, which name hosts and users but never a password. */
const reason: (fault: unknown) => string = Match.type<unknown>().pipe(
  Match.when({ cause: Match.instanceOfUnsafe(Error) }, ({ cause }) => reason(cause)),
  Match.when(Match.instanceOfUnsafe(AggregateError), ({ errors }) => reason(errors[0])),
  Match.when(Match.instanceOfUnsafe(Error), ({ message }) => message),
  Match.orElse(String),
)

const sentence = (what: string, why: string) =>
  `${what}: ${why.replaceAll(/\s+/g, " ").replace(/\.$/, "")}.`

// A rule that spans several settings has no path.
const setting = Array.match({
  onEmpty: () => "A setting",
  onNonEmpty: (path: ReadonlyArray<string>) => `The setting ${path.join("_")}`,
})

const explainSetting = (error: ConfigError.ConfigError) =>
  ConfigError.reduceWithContext<undefined, string>(error, undefined, {
    andCase: (_, first) => first,
    orCase: (_, first) => first,
    missingDataCase: (_, path) => `${setting(path)} is missing.`,
    invalidDataCase: (_, path, why) => sentence(`${setting(path)} is wrong`, why),
    sourceUnavailableCase: (_, path, why) => sentence(`${setting(path)} can't be read`, why),
    unsupportedCase: (_, path, why) => sentence(`${setting(path)} can't be read`, why),
  })

const isPortInUse = Schema.is(
  Schema.Struct({ cause: Schema.Struct({ code: Schema.Literal("EADDRINUSE"), port: Schema.Int }) }),
)

const failed = (what: string) => (error: unknown) => sentence(what, reason(error))

const explainWith = (database: string): ((error: unknown) => string) =>
  Match.type<unknown>().pipe(
    Match.when(ConfigError.isConfigError, explainSetting),
    Match.when(
      isPortInUse,
      ({ cause }) => `Port ${cause.port} is in use: stop what is using it, or set PORT to another.`,
    ),
    Match.when(
      Match.instanceOfUnsafe(HttpServerError.ServeError),
      failed("The server can't listen on HOST and PORT"),
    ),
    Match.whenOr(
      Match.instanceOfUnsafe(SqlError.SqlError),
      Match.instanceOfUnsafe(DatabaseUnavailableError),
      failed(`${database} can't be used`),
    ),
    Match.when(
      Match.instanceOfUnsafe(Migrator.MigrationError),
      failed("The database could not be migrated"),
    ),
    Match.when(PlatformError.isPlatformError, failed("A file or folder can't be used")),
    Match.when(Match.instanceOfUnsafe(Error), ({ message }) => message),
    Match.orElse(String),
  )

/** One sentence for whoever started the server, on why it didn't start. */
export const explain: (error: unknown) => string = explainWith("The database in DATABASE_URL")

export const explainEmbedded: (error: unknown) => string = explainWith("The embedded database")

/** For a command that takes the embedded database when none is named. */
export const explainLocally = (error: unknown): Effect.Effect<string> =>
  Effect.match(Config.redacted("DATABASE_URL"), {
    onSuccess: () => explain(error),
    onFailure: () => explainEmbedded(error),
  })
