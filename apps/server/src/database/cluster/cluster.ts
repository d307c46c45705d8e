import { ClusterWorkflowEngine, RunnerHealth, Runners, Sharding } from "@effect/cluster"
import { PgClient } from "@effect/sql-pg"
import { Effect, Fiber, Layer, Scope } from "effect"
import { makePool } from "../pool.ts"
import { ClusterConfigLive } from "./cluster-config.ts"
import { ClusterStorageLive } from "./cluster-storage.ts"

// A pool of its own, so that busy requests can't make a server miss its heartbeat.
const ClusterDatabaseLive = Layer.unwrapScoped(
  Effect.map(makePool, (pool) => PgClient.layerFromPool({ acquire: Effect.succeed(pool) })),
)

/**
 * Servers share work through Postgres alone, so the cluster opens no port: a workflow's messages
 * are stored in any case, and a socket would only announce them a moment sooner.
 */
const EngineLive = ClusterWorkflowEngine.layer.pipe(
  Layer.provideMerge(Sharding.layer),
  Layer.provide([Runners.layerNoop, RunnerHealth.layerNoop]),
  Layer.provide(ClusterStorageLive),
  Layer.provide(ClusterConfigLive),
)

// Leaving the cluster waits for the database, which may be gone. The others notice in any case.
const impatientScope = Effect.acquireRelease(Scope.make(), (scope, exit) =>
  Effect.flatMap(Effect.forkDaemon(Scope.close(scope, exit)), (closing) =>
    Fiber.await(closing).pipe(Effect.interruptible, Effect.timeoutOption("1 second")),
  ),
)

/** Runs durable workflows and schedules, on whichever of this database's servers is alive. */
export const ClusterLive = Layer.scopedContext(
  Effect.flatMap(impatientScope, (scope) => Layer.buildWithScope(EngineLive, scope)),
).pipe(Layer.provide(ClusterDatabaseLive))
