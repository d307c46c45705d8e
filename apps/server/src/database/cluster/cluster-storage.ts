import { RunnerStorage, SqlMessageStorage, SqlRunnerStorage } from "@effect/cluster"
import { Effect, Layer } from "effect"
import { soleConnection } from "../connection.ts"
import { DatabaseUrl } from "../database-url.ts"
import { heartbeat } from "./cluster-config.ts"

/**
 * After a short outage, a runner would take its locks again and go on as if nothing had happened,
 * waiting for good on a reply that was lost. Missing a heartbeat makes it start over from storage.
 */
const RunnerStorageLive = Layer.scoped(
  RunnerStorage.RunnerStorage,
  Effect.map(SqlRunnerStorage.make({}), (storage) =>
    RunnerStorage.RunnerStorage.of({
      ...storage,
      refresh: (address, shards) =>
        Effect.tapErrorCause(storage.refresh(address, shards), () => Effect.sleep(heartbeat)),
    }),
  ),
)

const holdMigrationLock = Effect.gen(function* () {
  const sql = yield* soleConnection(yield* DatabaseUrl)
  yield* sql`select pg_advisory_lock(hashtext('migrations'))`
})

/** The cluster makes its own tables, and servers that start together would race to do so. */
export const ClusterStorageLive = Layer.scopedContext(
  Effect.flatMap(Effect.scope, (scope) =>
    holdMigrationLock.pipe(
      Effect.zipRight(
        Layer.buildWithScope(Layer.merge(SqlMessageStorage.layer, RunnerStorageLive), scope),
      ),
      Effect.scoped,
    ),
  ),
)
