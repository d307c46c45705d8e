import { Schema } from "effect"
import { anyOf, between, listing } from "../../search/listing.ts"
import { cursorOf, Search, SearchQuery } from "../../search/search.ts"
import { CalendarDate } from "../../values/calendar-date.ts"
import { Version } from "../../values/version.ts"
import { ServiceKind } from "../service-accounts/service.ts"
import { PersonId } from "./person.ts"

/** @public These were released from here. */
export { maxQueryLength, SearchQuery } from "../../search/search.ts"

export const PersonCursor = cursorOf(PersonId)
export type PersonCursor = typeof PersonCursor.Type

/** @public What `person.list` took before it had filters. */
export const PersonSearch = Schema.Struct({ ...Search.fields, query: SearchQuery })
export type PersonSearch = typeof PersonSearch.Type

/** A row of the list. Its text was checked when it was saved, so the rules don't run again. */
export const PersonSummary = Schema.Struct({
  id: PersonId,
  version: Version,
  name: Schema.String,
  dateOfBirth: Schema.String,
  email: Schema.OptionFromNullOr(Schema.String),
  city: Schema.String,
  /** Of the accounts that are open today. */
  services: Schema.Array(ServiceKind),
})
export type PersonSummary = typeof PersonSummary.Type

const ListedPerson = Schema.Struct({
  ...PersonSummary.fields,
  /** Of any account that is open today. */
  service: ServiceKind,
  createdAt: Schema.DateTimeUtc,
})

export const personListing = listing(ListedPerson, {
  sortedBy: "name",
  filters: { service: anyOf(ServiceKind), dateOfBirth: between(CalendarDate) },
  sorts: ["name", "dateOfBirth", "city", "createdAt"],
})

export const PersonPage = Schema.Struct({
  items: Schema.Array(PersonSummary),
  nextCursor: Schema.OptionFromNullOr(PersonCursor),
  /** Persons with a name near the query, when nobody matches it. */
  similar: Schema.Array(PersonSummary),
  /** Persons with a name near the query, beside those who match it. */
  alsoSimilar: Schema.optionalWith(Schema.Array(PersonSummary), { default: () => [] }),
})
export type PersonPage = typeof PersonPage.Type
