import { AppRpcs, type AppRpc } from "@app/domain/app-rpcs"
import type { InvalidPayloadError, MalformedMessageError } from "@app/domain/calls/request-errors"
import { Rpc, RpcSchema } from "@effect/rpc"
import { Effect, Option, ParseResult, Record, Schema, type Exit } from "effect"
import { dieOfMismatch } from "../../telemetry/mismatch.ts"
import { decodePayload } from "../decode-payload.ts"

/** Turns one RPC's payload into a value, and its replies into lines of NDJSON. */
export interface Codec {
  readonly isStream: boolean
  readonly decode: (payload: unknown) => Effect.Effect<object, InvalidPayloadError>
  readonly chunkLine: (requestId: string, values: ReadonlyArray<unknown>) => Effect.Effect<string>
  readonly exitLine: (requestId: string, exit: Exit.Exit<unknown, unknown>) => Effect.Effect<string>
}

const toLine = (message: object) => `${JSON.stringify(message)}\n`

const encoderOf = <A, I>(schema: Schema.Schema<A, I>) => {
  const encode = ParseResult.encodeUnknown(schema)
  return (value: unknown) => encode(value).pipe(dieOfMismatch("A reply"))
}

const makeCodec = (rpc: AppRpc): Codec => {
  const item = Option.map(RpcSchema.getStreamSchemas(rpc.successSchema.ast), (it) => it.success.ast)
  const encodeChunk = encoderOf(
    Schema.Array(Schema.make(Option.getOrElse(item, () => Schema.Never.ast))),
  )
  const encodeExit = encoderOf(Rpc.exitSchema(rpc))
  return {
    isStream: Option.isSome(item),
    decode: decodePayload(Schema.make<object>(rpc.payloadSchema.ast)),
    chunkLine: (requestId, chunk) =>
      Effect.map(encodeChunk(chunk), (values) => toLine({ _tag: "Chunk", requestId, values })),
    exitLine: (requestId, outcome) =>
      Effect.map(encodeExit(outcome), (exit) => toLine({ _tag: "Exit", requestId, exit })),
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
