import { maxStoredFileBytes, StoredFile } from "@app/domain/files/stored-file"
import { NotSignedInError, SessionExpiredError } from "@app/domain/auth/auth-errors"
import { RpcClientError } from "@effect/rpc/RpcClientError"
import { Boolean, Effect, Option, Schema } from "effect"
import { isRefusal, lost, refusedByProxy } from "../api/protocol.ts"

type UploadError = RpcClientError | NotSignedInError | SessionExpiredError

const refused = (message: string) => new RpcClientError({ reason: "Protocol", message })

const tooLarge = () => refused(`Choose a file of at most ${maxStoredFileBytes / 2 ** 20} MB.`)

const read = <A, I>(schema: Schema.Schema<A, I>, { responseText }: XMLHttpRequest) =>
  Schema.decodeOption(Schema.parseJson(schema))(responseText)

const SessionOver = Schema.Union(NotSignedInError, SessionExpiredError)
const OwnError = Schema.Struct({ _tag: Schema.String, message: Schema.String })

const errorIn = (reply: XMLHttpRequest): UploadError =>
  read(SessionOver, reply).pipe(
    Option.orElse(() => Option.map(read(OwnError, reply), ({ message }) => refused(message))),
    Option.getOrElse(() =>
      Boolean.match(isRefusal(reply.status), {
        onTrue: () => refusedByProxy(reply.status),
        onFalse: lost,
      }),
    ),
  )

// `fetch` can't tell how much of a body has gone.
const post = (file: File, onProgress: (fraction: number) => void) =>
  Effect.async<XMLHttpRequest>((resume) => {
    const request = new XMLHttpRequest()
    request.upload.onprogress = ({ loaded }) => onProgress(loaded / Math.max(file.size, 1))
    request.onloadend = () => resume(Effect.succeed(request))
    request.open("POST", `/api/files?${new URLSearchParams({ name: file.name }).toString()}`)
    request.setRequestHeader("content-type", "application/octet-stream")
    request.send(file)
    return Effect.sync(() => request.abort())
  })

/** Stores a file. If its reply is lost, the server removes it after a day, as no record names it. */
export const upload = (
  file: File,
  onProgress: (fraction: number) => void,
): Effect.Effect<StoredFile, UploadError> =>
  Effect.liftPredicate(file, ({ size }) => size <= maxStoredFileBytes, tooLarge).pipe(
    Effect.andThen(post(file, onProgress)),
    Effect.flatMap((reply) =>
      Option.match(read(StoredFile, reply), {
        onSome: Effect.succeed,
        onNone: () => Effect.fail(errorIn(reply)),
      }),
    ),
  )
