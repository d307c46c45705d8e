// Kept for code that an earlier release scaffolded.
import { type Fields, reject, type SubmitRefusedError, type Supported } from "@app/form"
import { Effect, Option, Predicate, Schema } from "effect"
import type { ComponentType } from "react"
import type { CallError } from "../api/call-error.ts"
import type { Call } from "../api/calls.ts"
import type { AnyRecord, RecordKind } from "./record-kind.ts"

/** @deprecated Write the page out, as the scaffold does now. */
export type FormOf<A extends AnyRecord> = Schema.Schema.AnyNoContext & {
  readonly Type: A["details"]
}

/** @deprecated Write the page out, as the scaffold does now. */
export interface Editor<A extends AnyRecord, S extends FormOf<A>> {
  readonly kind: RecordKind<A>
  readonly schema: Supported<S>
  readonly Fields: ComponentType<{ readonly fields: Fields<NoInfer<S>> }>
  readonly update: (update: {
    readonly id: NoInfer<A>["id"]
    readonly version: number
    readonly details: NoInfer<S>["Type"]
  }) => Call<NoInfer<A>, CallError>
}

const asFieldError = Schema.decodeUnknownOption(
  Schema.Struct({ field: Schema.String, message: Schema.String }),
)

const isHandle = (value: unknown): value is Parameters<typeof reject>[0] =>
  Predicate.hasProperty(value, "setServerError")

/** @deprecated Write `Effect.catchTag(tag, ({ message }) => reject(fields.name, message))`. */
export const rejectNamedField = <A>(
  fields: unknown,
  save: Call<A, CallError>,
): Call<A, CallError | SubmitRefusedError> =>
  Effect.tapError(save, (error) =>
    Effect.transposeMapOption(asFieldError(error), ({ field, message }) =>
      Option.liftPredicate(fields, Predicate.hasProperty(field)).pipe(
        Option.map((all) => all[field]),
        Option.filter(isHandle),
        Effect.transposeMapOption((handle) => reject(handle, message)),
      ),
    ),
  )
