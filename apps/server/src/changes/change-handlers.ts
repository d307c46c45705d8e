import { ChangeRpcs } from "@app/domain/app-changes"
import { Layer, Stream } from "effect"
import { withSessionRechecked } from "../auth/authentication.ts"
import { authorize, ensureMay, Permit } from "../auth/permit.ts"
import { ChangeService } from "./change-service.ts"

export const ChangeHandlersLive = ChangeRpcs.toLayer({
  "change.watch": () =>
    ChangeService.watch().pipe(
      authorize(Permit.read),
      Stream.unwrapScoped,
      // Ending a session is itself a change, so this ends that session's streams at once.
      Stream.tap(() => withSessionRechecked(ensureMay("read"))),
    ),
}).pipe(Layer.provide(ChangeService.Default))
