import { ChangeRpcs } from "@app/domain/app-changes"
import { CurrentSession } from "@app/domain/auth/current-session"
import { Effect, Layer, Stream } from "effect"
import { authorize, Permit } from "../auth/permit.ts"
import { ChangeService } from "./change-service.ts"

export const ChangeHandlersLive = ChangeRpcs.toLayer({
  "change.watch": () =>
    ChangeService.watch().pipe(
      authorize(Permit.read),
      Stream.unwrapScoped,
      // Ending a session is itself a change, so this ends that session's streams at once.
      Stream.tap(() => Effect.flatMap(CurrentSession, ({ recheck }) => recheck)),
    ),
}).pipe(Layer.provide(ChangeService.Default))
