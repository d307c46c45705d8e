import { AppRpcs, type AppRpc } from "@app/domain/app-rpcs"
import type { InvalidPayloadError, MalformedMessageError } from "@app/domain/calls/request-errors"
import { Rpc, RpcSchema } from "@effect/rpc"
import { Effect, Exit, Option, ParseResult, Record, Schema } from "effect"
import { dieOfMismatch } from "../../telemetry/mismatch.ts"
import { decodePayload } from "../decode-payload.ts"

/** Turns one RPC's payload into a value, and its replies into lines of NDJSON. */
export interface Codec {
  readonly isStream: boolean
  readonly decode: (payload: unknown) => Effect.Effect<object, InvalidPayloadError>
  readonly chunkLine: (requestId: string, values: ReadonlyArray<unknown>) => Effect.Effect<string>
  readonly exitLine: (requestId: string, exit: Exit.Exit<unknown, unknown>) => Effect.Effect<string>
}

const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`

// Only ASCII, because the library's client garbles a character that spans two packets.
const toLine = (message: object) =>
  `${JSON.stringify(message).replace(/[\u0080-\uffff]/g, escape)}\n`

const encoderOf = <A, I>(schema: Schema.Schema<A, I>) => {
  const encode = ParseResult.encodeUnknown(schema)
  return (value: unknown) => encode(value).pipe(dieOfMismatch("A reply"))
}

const makeCodec = (rpc: AppRpc): Codec => {
  const stream = RpcSchema.getStreamSchemas(rpc.successSchema.ast)
  const { item, result } = Option.match(stream, {
    onNone: () => ({ item: Schema.Never.ast, result: rpc.successSchema.ast }),
    onSome: ({ success }) => ({ item: success.ast, result: Schema.Void.ast }),
  })
  const encodeChunk = encoderOf(Schema.Array(Schema.make(item)))
  const encodeResult = encoderOf(Schema.make(result))
  const encodeFailure = encoderOf(Rpc.exitSchema(rpc))

  // The exit's schema would do for both, but it walks a result twice.
  const encodeExit = Exit.match({
    onSuccess: (it) => Effect.map(encodeResult(it), (value) => ({ _tag: "Success", value })),
    onFailure: (cause) => encodeFailure(Exit.failCause(cause)),
  })

  return {
    isStream: Option.isSome(stream),
    decode: decodePayload(Schema.make<object>(rpc.payloadSchema.ast)),
    chunkLine: (requestId, chunk) =>
      Effect.map(encodeChunk(chunk), (values) => toLine({ _tag: "Chunk", requestId, values })),
    exitLine: (requestId, outcome) =>
      Effect.map(encodeExit(outcome), (exit: unknown) => toLine({ _tag: "Exit", requestId, exit })),
  }
}

export const codecs: Record<string, Codec> = Record.map(
  Record.fromEntries(AppRpcs.requests),
  makeCodec,
)

export interface Malformed {
  readonly requestId: Option.Option<string>
  readonly error: MalformedMessageError
}

/** No RPC's error union applies to such a message, so the protocol's defects carry the error. */
export const malformedLine = ({ requestId, error: { name, message } }: Malformed): string =>
  Option.match(requestId, {
    onNone: () => toLine({ _tag: "Defect", defect: { name, message } }),
    onSome: (requestId) => {
      const cause = { _tag: "Die", defect: { name, message } }
      return toLine({ _tag: "Exit", requestId, exit: { _tag: "Failure", cause } })
    },
  })
