import { HttpServer } from "@effect/platform"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Layer, Match } from "effect"
import { AppLive } from "./app.ts"
import { explainLocally } from "./start-up/explain.ts"
import { localDatabase } from "./start-up/local-database.ts"
import { readyMessage } from "./start-up/ready-message.ts"
import { environmentOr } from "./start-up/setting-defaults.ts"
import { untilStopped } from "./start-up/until-stopped.ts"

const WEB_ROOT = `${import.meta.dirname}/../../web/dist`

const announce = HttpServer.addressWith(
  Match.valueTags({
    TcpAddress: ({ hostname, port }) => Console.log(readyMessage(hostname, port)),
    UnixAddress: () => Effect.void,
  }),
)

Effect.gen(function* () {
  const settings = environmentOr({ WEB_ROOT, ...(yield* localDatabase) })
  yield* Layer.effectDiscard(announce).pipe(
    Layer.provide(AppLive),
    Layer.build,
    Effect.withConfigProvider(settings),
  )
}).pipe(
  untilStopped,
  Effect.tapError((error) => Effect.flatMap(explainLocally(error), Console.error)),
  Effect.provide(NodeContext.layer),
  NodeRuntime.runMain({ disableErrorReporting: true }),
)
