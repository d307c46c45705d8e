import { soleConnection } from "@app/server/database/connection"
import { postgresUrl } from "@app/server/database/database-url"
import { explainLocally } from "@app/server/start-up/explain"
import { existingDatabase } from "@app/server/start-up/local-database"
import { environmentOr } from "@app/server/start-up/setting-defaults"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Boolean, Console, Effect, Logger, LogLevel } from "effect"
import { inRepo } from "../paths.ts"
import { dropTable, parseLeftover } from "./drop-table.ts"

Effect.gen(function* () {
  const leftover = yield* parseLeftover(inRepo(), process.argv.slice(2))
  const settings = environmentOr(yield* existingDatabase)
  const sql = yield* soleConnection(yield* settings.load(postgresUrl("DATABASE_URL")))
  const wasThere = yield* dropTable(sql, leftover)
  yield* Console.log(
    Boolean.match(wasThere, {
      onTrue: () =>
        `Dropped ${leftover.table}, with its history and its migrations. Start the app again.`,
      onFalse: () => "That migration hasn't run on this database, so there is nothing to drop.",
    }),
  )
}).pipe(
  Effect.scoped,
  Logger.withMinimumLogLevel(LogLevel.Warning),
  Effect.tapError((error) => Effect.flatMap(explainLocally(error), Console.error)),
  Effect.tapDefect(Effect.logError),
  Effect.provide(NodeContext.layer),
  NodeRuntime.runMain({ disableErrorReporting: true }),
)
