import { AppRpcs, type AppRpc } from "@app/domain/app-rpcs"
import type { Headers } from "@effect/platform"
import { RpcMessage, RpcServer, type Rpc } from "@effect/rpc"
import { Deferred, Effect, Exit, Match } from "effect"

interface Dispatch {
  readonly tag: Rpc.Tag<AppRpc>
  readonly payload: object
  readonly headers: Headers.Headers
  /** A stream waits for this, so a slow reader holds it back instead of piling chunks up. */
  readonly onChunk: (values: ReadonlyArray<unknown>) => Effect.Effect<void>
}

interface Caller extends Pick<Dispatch, "onChunk"> {
  readonly outcome: Deferred.Deferred<Exit.Exit<unknown, unknown>>
}

/**
 * Yields the function that runs one decoded call through its middleware and handler. Each call is
 * a client of its own to `RpcServer`, so nothing that one does can end another.
 */
export const makeDispatcher = Effect.gen(function* () {
  const callers = new Map<number, Caller>()
  let lastClientId = 0

  const withCaller = (clientId: number, act: (caller: Caller) => Effect.Effect<unknown>) =>
    Effect.fromNullable(callers.get(clientId)).pipe(Effect.flatMap(act), Effect.ignore)

  const server = yield* RpcServer.makeNoSerialization(AppRpcs, {
    disableClientAcks: true,
    disableFatalDefects: true,
    disableTracing: true,
    onFromServer: Match.typeTags<RpcMessage.FromServer<AppRpc>>()({
      Chunk: ({ clientId, values }) => withCaller(clientId, ({ onChunk }) => onChunk(values)),
      Exit: ({ clientId, exit }) =>
        withCaller(clientId, ({ outcome }) => Deferred.succeed(outcome, exit)),
      Defect: ({ clientId, defect }) =>
        withCaller(clientId, ({ outcome }) => Deferred.die(outcome, defect)),
      ClientEnd: () => Effect.void,
    }),
  })

  return Effect.fnUntraced(function* ({ onChunk, ...request }: Dispatch) {
    const clientId = (lastClientId += 1)
    const outcome = yield* Deferred.make<Exit.Exit<unknown, unknown>>()
    callers.set(clientId, { outcome, onChunk })

    return yield* server
      .write(clientId, { _tag: "Request", id: RpcMessage.RequestId(0n), ...request })
      .pipe(
        Effect.zipRight(outcome),
        Effect.onExit(() => {
          callers.delete(clientId)
          return server.disconnect(clientId)
        }),
      )
  })
})
