import { RunnerAddress, ShardingConfig } from "@effect/cluster"
import { Boolean, Config, Duration, Effect, Layer, Option } from "effect"
import { randomUUID } from "node:crypto"

/** How often a server shows that it lives, and looks for work and for other servers. */
export const heartbeat: Duration.Duration = Duration.seconds(2)

const weight = Config.integer("CLUSTER_WEIGHT").pipe(
  Config.validate({ message: "Expected 0 to 100", validation: (n) => n >= 0 && n <= 100 }),
  Config.withDefault(1),
)

export const ClusterConfigLive = Layer.unwrapEffect(
  Effect.map(weight, (runnerShardWeight) =>
    ShardingConfig.layer({
      // Nothing connects to this address. It only has to differ from that of any other process.
      runnerAddress: Boolean.match(runnerShardWeight > 0, {
        onTrue: () => Option.some(RunnerAddress.make(randomUUID(), 0)),
        onFalse: Option.none,
      }),
      runnerShardWeight,
      shardsPerGroup: 32,
      shardLockRefreshInterval: heartbeat,
      shardLockExpiration: Duration.times(heartbeat, 3),
      refreshAssignmentsInterval: heartbeat,
      entityMessagePollInterval: heartbeat,
      // A workflow is handed over at once, as its next server repeats the unfinished activity.
      entityTerminationTimeout: Duration.zero,
      preemptiveShutdown: false,
    }),
  ),
)
