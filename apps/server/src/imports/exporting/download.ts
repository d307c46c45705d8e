import { HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { NodeHttpServerRequest } from "@effect/platform-node"
import { Effect, Stream } from "effect"

/** On a failure the platform would end the response, and half a file would pass for a whole one. */
export const downloadAs =
  (fileName: string) =>
  <E>(
    csv: Stream.Stream<Uint8Array, E>,
  ): Effect.Effect<
    HttpServerResponse.HttpServerResponse,
    never,
    HttpServerRequest.HttpServerRequest
  > =>
    Effect.map(HttpServerRequest.HttpServerRequest, (request) => {
      const cutOff = Effect.sync(() => NodeHttpServerRequest.toServerResponse(request).destroy())
      return HttpServerResponse.stream(
        Stream.onError(csv, () => cutOff),
        {
          contentType: "text/csv; charset=utf-8",
          headers: {
            "content-disposition": `attachment; filename="${fileName}"`,
            "cache-control": "no-store",
          },
        },
      )
    })
