import { Headers, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { Boolean, Effect, Either, Exit, Mailbox, Stream } from "effect"
import { reportDefect } from "../../telemetry/defects.ts"
import { Closing } from "../closing.ts"
import { limits } from "../limits.ts"
import { readBody } from "../request-body.ts"
import { malformedLine } from "./rpc-codec.ts"
import { makeDispatcher } from "./rpc-dispatcher.ts"
import { readMessages, type Call, type Message } from "./rpc-messages.ts"

type Send = (line: string) => Effect.Effect<void>

const contentType = "application/ndjson"

const opensStream = (message: Message) => Either.isRight(message) && message.right.codec.isStream

/**
 * `POST /rpc`, speaking the library's NDJSON protocol. The library's own HTTP endpoint has no
 * limits, buffers streams without bound, and answers bad input with a defect or with nothing.
 */
export const makeRpcEndpoint = Effect.gen(function* () {
  const dispatch = yield* makeDispatcher
  const closing = yield* Closing

  const run = ({ id, tag, codec, ...call }: Call, httpHeaders: Headers.Headers, send: Send) =>
    codec.decode(call.payload).pipe(
      Effect.flatMap((payload) =>
        dispatch({
          tag,
          payload,
          headers: Headers.setAll(httpHeaders, call.headers),
          onChunk: (values) => Effect.flatMap(codec.chunkLine(id, values), send),
        }),
      ),
      Effect.catchTag("InvalidPayloadError", (error) => Effect.succeed(Exit.fail(error))),
      Effect.flatMap((exit) => codec.exitLine(id, exit)),
      Effect.catchAllDefect((defect) =>
        Effect.flatMap(reportDefect(defect), (error) => codec.exitLine(id, Exit.fail(error))),
      ),
    )

  /** Succeeds with a message's last line. The lines of a stream go to `send` before it. */
  const answer = (message: Message, headers: Headers.Headers, send: Send) =>
    Either.match(message, {
      onLeft: (malformed) => Effect.succeed(malformedLine(malformed)),
      onRight: (call) =>
        Boolean.match(call.codec.isStream, {
          onFalse: () => run(call, headers, send),
          onTrue: () =>
            Effect.raceFirst(
              run(call, headers, send),
              Effect.zipRight(closing, call.codec.exitLine(call.id, Exit.void)),
            ),
        }),
    })

  const answerAtOnce = (messages: Array<Message>, headers: Headers.Headers) =>
    Effect.forEach(messages, (message) => answer(message, headers, () => Effect.void), {
      concurrency: messages.length,
    }).pipe(Effect.map((lines) => HttpServerResponse.text(lines.join(""), { contentType })))

  const answerAsStream = Effect.fnUntraced(function* (
    messages: Array<Message>,
    headers: Headers.Headers,
  ) {
    const lines = yield* Mailbox.make<string>(1)
    const send = (line: string) => Effect.asVoid(lines.offer(line))
    yield* Effect.forEach(messages, (it) => Effect.flatMap(answer(it, headers, send), send), {
      concurrency: messages.length,
    }).pipe(Mailbox.into(lines), Effect.interruptible, Effect.forkScoped)

    return HttpServerResponse.stream(Stream.encodeText(Mailbox.toStream(lines)), {
      contentType,
      headers: { "x-accel-buffering": "no" },
    })
  })

  return Effect.gen(function* () {
    const { headers } = yield* HttpServerRequest.HttpServerRequest
    const messages = yield* Effect.flatMap(readBody(limits.rpcBodyBytes), readMessages)
    return yield* Effect.if(messages.some(opensStream), {
      onFalse: () => answerAtOnce(messages, headers),
      onTrue: () => answerAsStream(messages, headers),
    })
  })
})
