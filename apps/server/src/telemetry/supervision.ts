import { Supervision } from "@app/domain/calls/supervision"
import { Effect, Layer } from "effect"
import { reportDefect } from "./defects.ts"

export const SupervisionLive = Layer.succeed(Supervision, ({ next }) =>
  Effect.catchAllDefect(next, (defect) => Effect.flip(reportDefect(defect))),
)
