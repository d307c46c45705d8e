import { Boolean, Config, Effect, FiberRef, HashSet, Layer, Logger, LogLevel } from "effect"

export const logLevel: Config.Config<LogLevel.LogLevel> = Config.logLevel("LOG_LEVEL").pipe(
  Config.withDefault(LogLevel.Info),
)

const isProduction = Config.string("NODE_ENV").pipe(
  Config.map((environment) => environment === "production"),
  Config.withDefault(false),
)

export const LoggingLive = Layer.scopedDiscard(
  Effect.gen(function* () {
    const logger = Boolean.match(yield* isProduction, {
      onTrue: () => Logger.withConsoleLog(Logger.jsonLogger),
      onFalse: () => Logger.prettyLoggerDefault,
    })

    // The tracer's logger copies each line to the current span.
    const loggers: HashSet.HashSet<Logger.Logger<unknown, unknown>> = HashSet.make(
      logger,
      Logger.tracerLogger,
    )
    yield* Effect.locallyScoped(FiberRef.currentLoggers, loggers)
    yield* Effect.locallyScoped(FiberRef.currentMinimumLogLevel, yield* logLevel)
  }),
)
