import { sentence } from "@app/domain/values/error-fields"
import { type Fields, reject, type SubmitRefusedError } from "@app/form"
import { AtomRef } from "@effect-atom/atom-react"
import { HttpApiSchema } from "@effect/platform"
import { Effect, Schema } from "effect"
import { Invoice, type InvoiceForm } from "./invoice.ts"
import { sample } from "./samples.ts"

// Stands in for a server. It is slow, and has one rule that the form doesn't know.

const Saved = Schema.Struct({ id: Schema.String, version: Schema.Int, details: Invoice })
type Saved = typeof Saved.Type

class InvoiceVersionConflictError extends Schema.TaggedError<InvoiceVersionConflictError>()(
  "InvoiceVersionConflictError",
  { current: Saved, message: sentence("Someone else changed this invoice first.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export const stored = AtomRef.make<Saved>({ id: "sample", version: 1, details: sample })

export const store = (details: Invoice): Saved =>
  stored.update(({ id, version }) => ({ id, version: version + 1, details })).value

type Handles = Fields<typeof InvoiceForm>

const check = ({ title, issuedOn }: Invoice, fields: Handles) =>
  reject(fields.title, "An invoice of that year has this title.", {
    dependsOn: [fields.issuedOn],
  }).pipe(
    Effect.when(() => title === "Taken" && issuedOn.startsWith("2026")),
    Effect.delay("700 millis"),
  )

export const saveInvoice = (
  invoice: Invoice,
  fields: Handles,
): Effect.Effect<Saved, SubmitRefusedError> =>
  Effect.map(check(invoice, fields), () => store(invoice))

export const updateInvoice = (
  { version, details }: Saved,
  fields: Handles,
): Effect.Effect<Saved, SubmitRefusedError | InvoiceVersionConflictError> =>
  check(details, fields).pipe(
    Effect.filterOrFail(
      () => version === stored.value.version,
      () => new InvoiceVersionConflictError({ current: stored.value }),
    ),
    Effect.map(() => store(details)),
  )
