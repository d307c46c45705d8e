import { Email } from "@app/domain/values/email"
import { HttpApiSchema } from "@effect/platform"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Layer, Redacted, Schema } from "effect"
import { allMigrations } from "./app-parts.ts"
import { DatabaseUrlLive } from "./database/database-url.ts"
import { DatabaseLive } from "./database/database.ts"
import { RecoveryService } from "./staff/recovery-service.ts"
import { explainLocally } from "./start-up/explain.ts"
import { existingDatabase } from "./start-up/local-database.ts"
import { environmentOr } from "./start-up/setting-defaults.ts"
import { LoggingLive } from "./telemetry/logging.ts"

const RecoveryLive = RecoveryService.Default.pipe(
  Layer.provide(DatabaseLive(allMigrations)),
  Layer.provide(DatabaseUrlLive),
)

class UsageError extends Schema.TaggedError<UsageError>()(
  "UsageError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 400 }),
) {}

// pnpm passes on a `--` that was typed before the email.
const theEmail = Schema.decodeUnknown(Schema.Tuple(Email))(
  process.argv.slice(2).filter((word) => word !== "--"),
).pipe(
  Effect.catchTag("ParseError", () => new UsageError({ message: "Usage: reset-password <email>" })),
)

Effect.gen(function* () {
  const [email] = yield* theEmail
  const settings = environmentOr(yield* existingDatabase)
  return yield* RecoveryService.resetPassword(email).pipe(
    Effect.provide(RecoveryLive),
    Effect.withConfigProvider(settings),
  )
}).pipe(
  Effect.scoped,
  Effect.provide([LoggingLive, NodeContext.layer]),
  // Once all is closed, so that no log line can follow the password.
  Effect.flatMap((password) =>
    Console.log(
      `Their sessions, lockout and second step have ended. The new password is:\n${Redacted.value(password)}`,
    ),
  ),
  Effect.tapError((error) => Effect.flatMap(explainLocally(error), Console.error)),
  Effect.tapDefect(Effect.logFatal),
  NodeRuntime.runMain({ disableErrorReporting: true }),
)
