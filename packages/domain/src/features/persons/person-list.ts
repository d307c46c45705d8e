import { Schema } from "effect"
import { cursorOf, Search, SearchQuery } from "../../search/search.ts"
import { ServiceKind } from "../service-accounts/service.ts"
import { PersonId } from "./person.ts"

/** @public These were released from here. */
export { maxQueryLength, SearchQuery } from "../../search/search.ts"

export const PersonCursor = cursorOf(PersonId)
export type PersonCursor = typeof PersonCursor.Type

export const PersonSearch = Schema.Struct({ ...Search.fields, query: SearchQuery })
export type PersonSearch = typeof PersonSearch.Type

/** A row of the list. Its text was checked when it was saved, so the rules don't run again. */
export const PersonSummary = Schema.Struct({
  id: PersonId,
  name: Schema.String,
  dateOfBirth: Schema.String,
  email: Schema.OptionFromNullOr(Schema.String),
  city: Schema.String,
  services: Schema.Array(ServiceKind),
})
export type PersonSummary = typeof PersonSummary.Type

export const PersonPage = Schema.Struct({
  items: Schema.Array(PersonSummary),
  nextCursor: Schema.OptionFromNullOr(PersonCursor),
  /** Persons with a name near the query, when nobody matches it. */
  similar: Schema.Array(PersonSummary),
})
export type PersonPage = typeof PersonPage.Type
