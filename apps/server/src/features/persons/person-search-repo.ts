import { PersonSummary, type PersonSearch } from "@app/domain/features/persons/person-list"
import { Effect } from "effect"
import type { Listing } from "../../search/search-sql.ts"
import { searchable } from "../../search/searchable.ts"

export const personListing: Listing = {
  table: "persons",
  sortedBy: "name",
  columns: "id, name, date_of_birth, email, address ->> 'city' as city, services",
}

export class PersonSearchRepo extends Effect.Service<PersonSearchRepo>()("PersonSearchRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const persons = yield* searchable({ ...personListing, Row: PersonSummary })

    const page = Effect.fn("PersonSearchRepo.page")((search: PersonSearch) => persons.page(search))

    const count = Effect.fn("PersonSearchRepo.count")((query: string) => persons.count({ query }))

    const similar = Effect.fn("PersonSearchRepo.similar")((query: string) => persons.similar(query))

    return { page, count, similar }
  }),
}) {}
