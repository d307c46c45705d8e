import type { BodyTooLargeError } from "@app/domain/calls/request-errors"
import { fileTooLarge } from "@app/domain/features/imports/file-errors"
import { maxFileBytes } from "@app/domain/features/imports/import"
import { HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { NodeHttpServerRequest } from "@effect/platform-node"
import { Effect, Stream } from "effect"
import { readBody } from "../../http/request-body.ts"

type Request = HttpServerRequest.HttpServerRequest

type WithFile = <A, E, R>(
  use: (file: Buffer) => Effect.Effect<A, E, R>,
) => Effect.Effect<A, E | BodyTooLargeError, R | Request>

// A body that is declared too large is refused unread, so it needs no room.
const roomFor = ({ headers }: Request) => {
  const bytes = Number(headers["content-length"] ?? maxFileBytes)
  return bytes * Number(bytes <= maxFileBytes)
}

/** An upload waits until there is memory for it. Small ones fit beside one of the largest. */
export const uploads: Effect.Effect<WithFile> = Effect.map(
  Effect.makeSemaphore(maxFileBytes * 1.25),
  (memory) => (use) =>
    Effect.flatMap(HttpServerRequest.HttpServerRequest, (request) =>
      readBody(maxFileBytes).pipe(
        Effect.catchTag("BodyTooLargeError", fileTooLarge),
        Effect.flatMap(use),
        memory.withPermits(roomFor(request)),
      ),
    ),
)

/** On a failure the platform would end the response, and half a file would pass for a whole one. */
export const downloadAs =
  (fileName: string) =>
  <E>(
    csv: Stream.Stream<Uint8Array, E>,
  ): Effect.Effect<HttpServerResponse.HttpServerResponse, never, Request> =>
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
