import { Supervision } from "@app/domain/calls/supervision"
import { Effect, Layer, Option, Record, Schema } from "effect"
import { reportDefect } from "./defects.ts"
import { otlpEndpoint } from "./otlp.ts"
import { serverSpan } from "./request-span.ts"
import { measureCall } from "./rpc-metrics.ts"

const isUuid = Schema.is(Schema.UUID)

/** A span says which records a call was about, and nothing of what they hold. */
const idsIn = (payload: unknown) =>
  Record.filter(
    Object.fromEntries<unknown>(Object.entries(payload ?? {})),
    (value, key) => /^id$|Id$/.test(key) && isUuid(value),
  )

const nameOf = (rpc: { readonly key: string }) => rpc.key.replace(/.*\//, "")

const containDefects = Supervision.of(({ rpc, next }) =>
  Effect.catchAllDefect(next, (defect) =>
    reportDefect(defect).pipe(Effect.annotateLogs({ rpc: nameOf(rpc) }), Effect.flip),
  ),
)

const observe = Supervision.of((call) => {
  const name = nameOf(call.rpc)
  return containDefects(call).pipe(
    measureCall(name),
    Effect.withSpan(name, { ...serverSpan(call.headers), attributes: idsIn(call.payload) }),
  )
})

export const SupervisionLive = Layer.effect(
  Supervision,
  Effect.map(otlpEndpoint, Option.match({ onNone: () => containDefects, onSome: () => observe })),
)
