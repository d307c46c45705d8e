import { ChangeRpcs } from "@app/domain/app-changes"
import { Effect, Layer, Stream } from "effect"
import { IdentityService } from "../auth/identity-service.ts"
import { ChangeService } from "./change-service.ts"

export const ChangeHandlersLive = ChangeRpcs.toLayer(
  Effect.map(IdentityService, ({ identify }) =>
    ChangeRpcs.of({
      "change.watch": ({ topics }, { headers }) =>
        Stream.unwrapScoped(
          ChangeService.watch({ topics, identify: Effect.suspend(() => identify(headers)) }),
        ),
    }),
  ),
).pipe(Layer.provide([ChangeService.Default, IdentityService.Default]))
