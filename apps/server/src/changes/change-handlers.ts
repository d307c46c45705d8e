import { ChangeRpcs } from "@app/domain/app-changes"
import { Layer, Stream } from "effect"
import { authorize, Permit } from "../auth/permit.ts"
import { SessionService } from "../auth/session-service.ts"
import { sessionTokenIn } from "../auth/session-token.ts"
import { ChangeService } from "./change-service.ts"

export const ChangeHandlersLive = ChangeRpcs.toLayer({
  "change.watch": (_, { headers }) =>
    ChangeService.watch().pipe(
      authorize(Permit.read),
      Stream.unwrapScoped,
      // Ending a session is itself a change, so this ends that session's streams at once.
      Stream.tap(() => SessionService.authenticate(sessionTokenIn(headers))),
    ),
}).pipe(Layer.provide([ChangeService.Default, SessionService.Default]))
