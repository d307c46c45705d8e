import { BodyTooLargeError, InvalidPayloadError } from "@app/domain/calls/request-errors"
import { HttpServerRequest } from "@effect/platform"
import { NodeHttpServerRequest } from "@effect/platform-node"
import { Boolean, Effect, Either, Schema } from "effect"
import type { IncomingMessage } from "node:http"
import { decodePayload } from "./decode-payload.ts"
import { limits } from "./limits.ts"

const tooLarge = (limitBytes: number) =>
  new BodyTooLargeError({
    limitBytes,
    message: `The request is larger than the limit of ${limitBytes.toLocaleString("en")} bytes.`,
  })

// The platform's own limit destroys the socket, so the sender would never read the refusal.
const collect = (source: IncomingMessage, limitBytes: number) =>
  Effect.async<Buffer, BodyTooLargeError>((resume) => {
    const chunks: Array<Buffer> = []
    let size = 0
    const refuse = () => {
      source.off("data", take).resume()
      chunks.length = 0
      resume(Effect.fail(tooLarge(limitBytes)))
    }
    const take = (chunk: Buffer) => {
      size += chunk.length
      Boolean.match(size > limitBytes, { onTrue: refuse, onFalse: () => void chunks.push(chunk) })
    }
    source
      .on("data", take)
      .on("end", () => {
        resume(Effect.succeed(Buffer.concat(chunks)))
      })
      .on("error", () => {
        resume(Effect.interrupt)
      })
  })

/** Refuses a body that is declared too large at once, and any other when it passes the limit. */
export const readBody = (
  limitBytes: number,
): Effect.Effect<Buffer, BodyTooLargeError, HttpServerRequest.HttpServerRequest> =>
  HttpServerRequest.HttpServerRequest.pipe(
    Effect.filterOrFail(
      ({ headers }) => Number(headers["content-length"] ?? 0) <= limitBytes,
      () => tooLarge(limitBytes),
    ),
    Effect.flatMap((request) =>
      collect(NodeHttpServerRequest.toIncomingMessage(request), limitBytes),
    ),
  )

const parseJsonObject = Schema.decodeEither(Schema.parseJson(Schema.Object))

const notJson = () =>
  new InvalidPayloadError({ message: "The body must be a JSON object.", problems: [] })

export const readJsonBody = <A, I>(
  schema: Schema.Schema<A, I>,
): Effect.Effect<A, BodyTooLargeError | InvalidPayloadError, HttpServerRequest.HttpServerRequest> =>
  readBody(limits.jsonBodyBytes).pipe(
    Effect.flatMap((body) => Either.mapLeft(parseJsonObject(body.toString()), notJson)),
    Effect.flatMap(decodePayload(schema)),
  )
