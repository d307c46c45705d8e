import { HttpServerRequest } from "@effect/platform"
import { NodeHttpServerRequest, NodeStream } from "@effect/platform-node"
import { Cause, Effect, Stream } from "effect"

/**
 * The request's body as it arrives. One that is declared too large is refused at once, and any other
 * when it passes the limit. The socket stays open and drains, or the sender would never read that.
 */
export const bodyStream = <E>(
  limitBytes: number,
  tooLarge: () => E,
): Effect.Effect<Stream.Stream<Uint8Array, E>, never, HttpServerRequest.HttpServerRequest> =>
  Effect.map(HttpServerRequest.HttpServerRequest, (request) => {
    const source = NodeHttpServerRequest.toIncomingMessage(request)
    const withinLimit = Effect.liftPredicate((size: number) => size <= limitBytes, tooLarge)
    const chunks = NodeStream.fromReadable(
      () => source,
      () => new Cause.InterruptedException(),
      { closeOnDone: false },
    ).pipe(
      // The sender has gone, so there is nobody to answer.
      Stream.catchTag("InterruptedException", () => Effect.interrupt),
      Stream.mapAccumEffect(0, (before, chunk) =>
        Effect.map(withinLimit(before + chunk.length), (size) => [size, chunk]),
      ),
    )
    return withinLimit(Number(request.headers["content-length"] ?? 0)).pipe(
      Effect.as(chunks),
      Stream.unwrap,
      Stream.ensuring(Effect.sync(() => source.resume())),
    )
  })
