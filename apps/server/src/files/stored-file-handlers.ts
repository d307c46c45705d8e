import { AppApi } from "@app/domain/app-api"
import { BodyTooLargeError } from "@app/domain/calls/request-errors"
import { StoredFileRpcs } from "@app/domain/files/stored-file-api"
import { maxStoredFileBytes } from "@app/domain/files/stored-file"
import { HttpApiBuilder, HttpServerResponse } from "@effect/platform"
import { Effect, Layer } from "effect"
import { bodyStream } from "../http/body-stream.ts"
import { headersOf } from "./file-headers.ts"
import { StoredFileService } from "./stored-file-service.ts"

const tooLarge = () =>
  new BodyTooLargeError({
    limitBytes: maxStoredFileBytes,
    message: `Choose a file of at most ${maxStoredFileBytes / 1024 / 1024} MB.`,
  })

const HttpHandlersLive = HttpApiBuilder.group(AppApi, "_files", (handlers) =>
  Effect.map(StoredFileService, (files) =>
    handlers
      .handleRaw("upload", ({ urlParams: { name } }) =>
        Effect.flatMap(bodyStream(maxStoredFileBytes, tooLarge), (body) =>
          files.upload(name, body),
        ),
      )
      .handle("download", ({ path }) =>
        Effect.map(files.download(path.id), ({ file, bytes }) =>
          // A download that ends early, as when its file is deleted, then fails and doesn't hang.
          HttpServerResponse.stream(bytes, {
            contentType: file.type,
            contentLength: file.size,
            headers: { ...headersOf(file), connection: "close" },
          }),
        ),
      ),
  ),
)

const RpcHandlersLive = StoredFileRpcs.toLayer({
  "_file.get": ({ id }) => StoredFileService.get(id),
})

export const StoredFileHandlersLive = Layer.merge(HttpHandlersLive, RpcHandlersLive).pipe(
  Layer.provide(StoredFileService.Default),
)
