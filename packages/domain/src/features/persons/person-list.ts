import { identity, Schema } from "effect"
import { ServiceKind } from "../service-accounts/service.ts"
import { PersonId } from "./person.ts"

export const maxQueryLength = 254

const tidy = (query: string) =>
  query
    .replace(/\p{Cc}/gu, " ")
    .trim()
    .normalize("NFC")

/** Anything may be typed or pasted into a search: a control character counts as a space. */
export const SearchQuery = Schema.transform(
  Schema.String,
  Schema.String.annotations({ arbitrary: () => (fc) => fc.string().map(tidy) }).pipe(
    Schema.maxLength(maxQueryLength, {
      message: () => `Search for at most ${String(maxQueryLength)} characters.`,
    }),
  ),
  { decode: tidy, encode: identity },
)

// Not cleaned, since it must sort exactly as the stored name does.
const CursorText = Schema.String.pipe(Schema.pattern(/^[^\p{Cc}\p{Cs}]*$/u))

/** The last person of a page, in sort order. Callers see it as opaque text. */
export const PersonCursor = Schema.compose(
  Schema.StringFromBase64Url,
  Schema.parseJson(Schema.Struct({ name: CursorText, id: PersonId })),
).annotations({
  message: () => ({ message: "Pass the nextCursor of an earlier page, or null.", override: true }),
})
export type PersonCursor = typeof PersonCursor.Type

export const PersonSearch = Schema.Struct({
  query: SearchQuery,
  cursor: Schema.OptionFromNullOr(PersonCursor),
  limit: Schema.Int.pipe(Schema.between(1, 100)),
})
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
})
export type PersonPage = typeof PersonPage.Type
