import { HttpApiSchema, HttpServerResponse } from "@effect/platform"
import { Effect, Schema } from "effect"

/** Answers with an error as JSON, under the status that its schema is annotated with. */
export const respondWith =
  <E, I>(schema: Schema.Schema<E, I>) =>
  (error: E): Effect.Effect<HttpServerResponse.HttpServerResponse> =>
    Schema.encode(schema)(error).pipe(
      Effect.orDie,
      Effect.map((body) =>
        HttpServerResponse.unsafeJson(body, { status: HttpApiSchema.getStatusError(schema) }),
      ),
    )
