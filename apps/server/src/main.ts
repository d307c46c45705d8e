import { HttpServer } from "@effect/platform"
import { NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Layer, Match } from "effect"
import { AppLive } from "./app.ts"
import { explain } from "./start-up/explain.ts"
import { browserUrl } from "./start-up/ready-message.ts"
import { environmentOr } from "./start-up/setting-defaults.ts"
import { untilStopped } from "./start-up/until-stopped.ts"

const WEB_ROOT = `${import.meta.dirname}/../../web/dist`

const announce = HttpServer.addressWith(
  Match.valueTags({
    TcpAddress: (address) =>
      Effect.logInfo("Listening").pipe(
        Effect.annotateLogs({ url: browserUrl(address.hostname, address.port), address }),
      ),
    UnixAddress: () => Effect.void,
  }),
)

Layer.effectDiscard(announce).pipe(
  Layer.provide(AppLive),
  Layer.build,
  Effect.withConfigProvider(environmentOr({ WEB_ROOT })),
  untilStopped,
  Effect.tapError((error) => Console.error(explain(error))),
  NodeRuntime.runMain({ disableErrorReporting: true }),
)
