import { AppRpcs, type AppRpc } from "@app/domain/app-rpcs"
import { MalformedMessageError, TooManyCallsError } from "@app/domain/calls/request-errors"
import type { Rpc } from "@effect/rpc"
import { Array, Either, Option, ParseResult, Predicate, Record, Schema } from "effect"
import { isUtf8 } from "node:buffer"
import { listProblems, problemsIn } from "../decode-payload.ts"
import { limits } from "../limits.ts"
import { codecs, type Codec, type Malformed } from "./rpc-codec.ts"

const Identified = Schema.Struct({ id: Schema.String.pipe(Schema.maxLength(100)) })

const Request = Schema.TaggedStruct("Request", {
  ...Identified.fields,
  tag: Identified.fields.id,
  payload: Schema.optionalWith(Schema.Object, { nullable: true, default: () => ({}) }),
  headers: Schema.optionalWith(Schema.Array(Schema.Tuple(Schema.String, Schema.String)), {
    default: () => [],
  }),
})

export interface Call extends Omit<typeof Request.Type, "tag"> {
  readonly tag: Rpc.Tag<AppRpc>
  readonly codec: Codec
}

export type Message = Either.Either<Call, Malformed>

const parseObject = Schema.decodeOption(Schema.parseJson(Schema.Object))
const decodeRequest = ParseResult.decodeUnknownEither(Request)
const identify = Schema.decodeUnknownOption(Identified)

const fitsLimits = (value: unknown, levelsLeft: number): boolean =>
  !Predicate.isObject(value) ||
  (levelsLeft > 0 &&
    Object.keys(value).length <= limits.entriesPerList &&
    Object.values(value).every((child) => fitsLimits(child, levelsLeft - 1)))

const beyondLimits = `it nests deeper than ${String(limits.nestingLevels)} levels, or has a list of over ${String(limits.entriesPerList)} entries.`

const isRpcTag = (tag: string): tag is Rpc.Tag<AppRpc> => AppRpcs.requests.has(tag)

const toCall = (json: object): Either.Either<Call, string> =>
  Either.liftPredicate(
    json,
    () => fitsLimits(json, limits.nestingLevels),
    () => beyondLimits,
  ).pipe(
    Either.flatMap(() => Either.mapLeft(decodeRequest(json), (it) => listProblems(problemsIn(it)))),
    Either.flatMap((request) =>
      Option.all({
        tag: Option.liftPredicate(request.tag, isRpcTag),
        codec: Record.get(codecs, request.tag),
      }).pipe(
        Option.map((rpc) => ({ ...request, ...rpc })),
        Either.fromOption(() => `there is no RPC "${request.tag}".`),
      ),
    ),
  )

const malformed = (reason: string, json: Option.Option<object>): Malformed => ({
  requestId: Option.flatMap(json, identify).pipe(Option.map(({ id }) => id)),
  error: new MalformedMessageError({ message: `Malformed RPC message: ${reason}` }),
})

const readLine = (line: string): Message => {
  const json = parseObject(line)
  return Either.fromOption(json, () => "each line must be a JSON object.").pipe(
    Either.flatMap(toCall),
    Either.mapLeft((reason) => malformed(reason, json)),
  )
}

const tooManyCalls = () =>
  new TooManyCallsError({
    limit: limits.callsPerRequest,
    message: `Send at most ${String(limits.callsPerRequest)} calls in one request.`,
  })

/** Reads each line of an NDJSON body alone, so that a bad one disturbs no other. */
export const readMessages = (
  body: Buffer,
): Either.Either<Array<Message>, MalformedMessageError | TooManyCallsError> =>
  Either.liftPredicate(body, isUtf8, () => malformed("it isn't UTF-8.", Option.none()).error).pipe(
    Either.map(() => body.toString().match(/\S[^\n]*/g) ?? Array.empty<string>()),
    Either.filterOrLeft(
      (lines) => lines.length > 0,
      () => malformed("the body is empty.", Option.none()).error,
    ),
    Either.filterOrLeft((lines) => lines.length <= limits.callsPerRequest, tooManyCalls),
    Either.map((lines) => lines.map(readLine)),
  )
