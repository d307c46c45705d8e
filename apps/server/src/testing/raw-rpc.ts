import { HttpBody, type HttpClient, type HttpClientError } from "@effect/platform"
import { Effect, Schema, Stream } from "effect"

export const requestLine = (tag: string, payload: unknown, id = "1"): string =>
  JSON.stringify({ _tag: "Request", id, tag, payload, headers: [] })

/** The lines of the reply to a body that no typed client would send, as they arrive. */
export const postRpc = (
  http: HttpClient.HttpClient,
  body: string,
): Stream.Stream<object, HttpClientError.HttpClientError> =>
  http.post("/rpc", { body: HttpBody.text(body) }).pipe(
    Effect.map((response) => response.stream),
    Stream.unwrap,
    Stream.decodeText(),
    Stream.splitLines,
    Stream.map((line) => Schema.decodeSync(Schema.parseJson(Schema.Object))(line)),
  )
