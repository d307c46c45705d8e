import { FetchHttpClient, HttpClient } from "@effect/platform"
import { Effect, Layer } from "effect"

// The browser exports no spans, so it must name none as the parent of the server's.
export const FetchLive = Layer.effect(
  HttpClient.HttpClient,
  Effect.map(HttpClient.HttpClient, HttpClient.withTracerPropagation(false)),
).pipe(Layer.provide(FetchHttpClient.layer))
