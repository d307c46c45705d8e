import { PersonSummary } from "@app/domain/features/persons/person-list"
import type { Condition } from "@app/domain/search/listing"
import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import { conditionSql } from "../../records/filter-sql.ts"
import { recordList } from "../../records/record-list.ts"
import type { Listing } from "../../search/search-sql.ts"
import { personTable } from "./person-table.ts"

const columns = "id, name, date_of_birth, email, address ->> 'city' as city, services"

export const personListing: Listing = { table: "persons", sortedBy: "name", columns }

export class PersonSearchRepo extends Effect.Service<PersonSearchRepo>()("PersonSearchRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const services = {
      value: sql`array(select jsonb_array_elements_text(services))`,
      type: "text[]",
    }
    const summaries = yield* recordList(personTable, {
      Row: PersonSummary,
      columns,
      expressions: { city: `(address ->> 'city') collate "und-x-icu"` },
      conditions: { service: (wanted: Condition) => sql.and(conditionSql(sql, services, wanted)) },
    })

    return {
      list: Effect.fn("PersonSearchRepo.list")(summaries.list),
      count: Effect.fn("PersonSearchRepo.count")(summaries.count),
      similar: Effect.fn("PersonSearchRepo.similar")(summaries.similar),
    }
  }),
}) {}
