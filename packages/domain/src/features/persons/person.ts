import { Effect, Schema } from "effect"
import { Address } from "../../values/address.ts"
import { CalendarDate, latestToday } from "../../values/calendar-date.ts"
import { Email } from "../../values/email.ts"
import { Phone } from "../../values/phone.ts"
import { stored, storedAs } from "../../values/stored.ts"
import { optionalText, Text } from "../../values/text.ts"
import { Version } from "../../values/version.ts"

export const PersonId = Schema.UUID.pipe(Schema.brand("@App/PersonId"))
export type PersonId = typeof PersonId.Type

export const DateOfBirth = CalendarDate.pipe(
  Schema.filter((date) => date >= "1900-01-01", { message: () => "Enter a date from 1900 on." }),
  Schema.filterEffect((date) => Effect.map(latestToday, (today) => date <= today)),
  Schema.annotations({ message: () => "Enter a date that isn't in the future." }),
  Schema.annotations(storedAs(CalendarDate)),
)

export const PersonDetails = Schema.Struct({
  name: Text,
  dateOfBirth: DateOfBirth,
  email: optionalText(Email),
  phone: optionalText(Phone),
  address: Address,
})
export type PersonDetails = typeof PersonDetails.Type

export class Person extends Schema.Class<Person>("Person")({
  id: PersonId,
  version: Version,
  details: stored(PersonDetails),
  createdAt: Schema.DateTimeUtc,
  updatedAt: Schema.DateTimeUtc,
}) {}

export const PersonRef = Schema.Struct({ id: PersonId, version: Version })
export type PersonRef = typeof PersonRef.Type

export const PersonUpdate = Schema.Struct({ ...PersonRef.fields, details: PersonDetails })
export type PersonUpdate = typeof PersonUpdate.Type

/** Someone who has an email or a meter, for a link to them. */
export const Holder = Schema.Struct({ id: PersonId, name: Schema.String })
export type Holder = typeof Holder.Type
