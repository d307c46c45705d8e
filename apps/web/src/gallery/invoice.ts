import { Address } from "@app/domain/values/address"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { Money } from "@app/domain/values/decimal"
import { Email } from "@app/domain/values/email"
import { LongText } from "@app/domain/values/long-text"
import { optionalText, Text } from "@app/domain/values/text"
import { file, unchosen, withRules } from "@app/form"
import { Schema } from "effect"

export const InvoiceId = Schema.UUID.pipe(Schema.brand("@App/InvoiceId"))

export const ClientId = Schema.UUID.pipe(Schema.brand("@App/ClientId"))
export type ClientId = typeof ClientId.Type

export const Line = Schema.Struct({
  item: Text,
  quantity: Schema.Int.pipe(Schema.positive()),
  price: Money,
})

const Payment = Schema.Union(
  Schema.TaggedStruct("Transfer", { reference: Text }),
  Schema.TaggedStruct("Card", { receipt: Schema.Boolean }),
)

const Terms = withRules(
  Schema.Struct({ urgent: Schema.Boolean, days: Schema.Literal(7, 14, 30) }),
  {
    days: ({ urgent, days }) => !urgent || days < 30 || "An urgent invoice is due within 14 days.",
  },
)

export const Invoice = Schema.Struct({
  title: Text,
  clientId: ClientId,
  email: optionalText(Email),
  passphrase: Schema.optional(Schema.Redacted(Text)),
  issuedOn: CalendarDate,
  sendAt: Schema.OptionFromNullOr(Schema.DateTimeUtc),
  discount: Schema.optional(Schema.Number.pipe(Schema.between(0, 100))),
  order: Schema.OptionFromNullOr(file({ types: ["application/pdf"], maxBytes: 2_000_000 })),
  copyTo: Schema.Array(ClientId),
  notes: optionalText(LongText),
  terms: Terms,
  reminders: Schema.NonEmptyArray(Schema.Literal("Mail", "Letter", "Call")),
  payment: Payment,
  lines: Schema.NonEmptyArray(Line),
  address: Address,
  billingAddress: Schema.OptionFromNullOr(Address),
})
export type Invoice = typeof Invoice.Type

export const InvoiceForm = unchosen(Invoice)
