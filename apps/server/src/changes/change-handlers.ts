import { ChangeRpcs, type ChangeBatch } from "@app/domain/app-changes"
import { Effect, Layer, Stream } from "effect"
import { withSessionRechecked } from "../auth/authentication.ts"
import { authorize } from "../auth/actor.ts"
import { ChangeService } from "./change-service.ts"

const recheck = withSessionRechecked(authorize("read"))

/**
 * Ending a session is a change to the staff, so it ends that session's streams at once. Only expiry
 * comes unannounced, and looking for it at every batch would keep a server with many streams busy.
 */
const whileSignedIn = Effect.fnUntraced(function* (batches: Stream.Stream<ChangeBatch>) {
  const recheckIfDue = yield* Effect.cachedWithTTL(recheck, "1 second")
  return Stream.tap(batches, ({ topics }) =>
    Effect.if(topics.includes("staff"), { onTrue: () => recheck, onFalse: () => recheckIfDue }),
  )
})

export const ChangeHandlersLive = ChangeRpcs.toLayer({
  "change.watch": () =>
    ChangeService.watch().pipe(Effect.flatMap(whileSignedIn), Stream.unwrapScoped),
}).pipe(Layer.provide(ChangeService.Default))
