import { DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { Effect, Option, Redacted, Schedule, Stream } from "effect"
import { Client, escapeIdentifier } from "pg"
import { DatabaseUrl } from "./database-url.ts"

const unavailable = (cause: unknown) => new DatabaseUnavailableError({ cause })

const attempt = (step: () => Promise<unknown>) =>
  Effect.interruptible(Effect.tryPromise({ try: step, catch: unavailable }))

/**
 * The payloads sent to a channel, and `None` after each connect, when some may have been missed.
 * `PgClient.listen` won't do: once its connection dies, it stays silent for good.
 */
export const notifications = (
  channel: string,
): Stream.Stream<Option.Option<string>, DatabaseUnavailableError, DatabaseUrl> =>
  Stream.asyncPush<Option.Option<string>, DatabaseUnavailableError, DatabaseUrl>(
    Effect.fnUntraced(function* (emit) {
      const client = new Client({
        connectionString: Redacted.value(yield* DatabaseUrl),
        application_name: `listen ${channel}`,
        connectionTimeoutMillis: 4000,
        query_timeout: 4000,
      })
      client.on("notification", ({ payload }) => emit.single(Option.fromNullable(payload)))
      client.on("error", (cause) => {
        emit.fail(unavailable(cause))
      })
      yield* Effect.addFinalizer(() => Effect.sync(() => void client.end()))

      yield* attempt(() => client.connect())
      yield* attempt(() => client.query(`listen ${escapeIdentifier(channel)}`))
      emit.single(Option.none())

      // A cut network raises no error until something is sent.
      yield* attempt(() => client.query("select")).pipe(
        Effect.schedule(Schedule.spaced("5 seconds")),
        Effect.catchTag("DatabaseUnavailableError", (error) =>
          Effect.sync(() => {
            emit.fail(error)
          }),
        ),
        Effect.interruptible,
        Effect.forkScoped,
      )
    }),
  ).pipe(Stream.retry(Schedule.spaced("500 millis")))
