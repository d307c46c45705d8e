import { PersonSummary, type PersonSearch } from "@app/domain/persons/person-list"
import { SqlClient } from "@effect/sql"
import { Boolean, Effect, Option } from "effect"
import { allRows } from "../database/rows.ts"

const hasTrigram = (query: string) => /[a-z0-9]{3}/i.test(query)

/**
 * Common text fills a page within the next few names, and rare text is found fastest by its
 * index. Postgres can't choose well between the two, as it assumes that matches are spread evenly
 * while those of a name sit together. So a search tries the first way, then falls back on the second.
 */
export class PersonSearchRepo extends Effect.Service<PersonSearchRepo>()("PersonSearchRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const summary = sql`id, name, date_of_birth, email, address ->> 'city' as city, services`

    const after = (cursor: PersonSearch["cursor"]) =>
      Option.match(cursor, {
        onNone: () => sql`true`,
        onSome: ({ name, id }) => sql`(name, id) > (${name}, ${id})`,
      })

    const listAll = ({ cursor, limit }: PersonSearch) =>
      sql`select ${summary} from persons where ${after(cursor)} order by name, id limit ${limit}`

    const listMatches = ({ query, cursor, limit }: PersonSearch) => {
      const matches = sql`search_text like containing(${query})`
      const { namesToTry, indexed } = Boolean.match(hasTrigram(query), {
        onTrue: () => ({ namesToTry: 500, indexed: matches }),
        onFalse: () => ({
          namesToTry: 10_000,
          indexed: sql`characters(search_text) @> characters(fold(${query})) and ${matches}`,
        }),
      })
      return sql`
        with nearby as materialized (
          select id from (
            select id, name, search_text from persons where ${after(cursor)}
            order by name, id limit ${namesToTry}
          ) as next_names
          where ${matches} order by name, id limit ${limit}
        ), anywhere as materialized (
          select id, name from persons
          where (select count(*) from nearby) < ${limit} and ${indexed}
        )
        select ${summary} from persons where id = any(array(
          select id from nearby
          union all (select id from anywhere where ${after(cursor)} order by name, id limit ${limit})
        ))
        order by name, id
      `
    }

    const search = Effect.fn("PersonSearchRepo.search")((search: PersonSearch) =>
      Boolean.match(search.query === "", {
        onTrue: () => listAll(search),
        onFalse: () => listMatches(search),
      }).pipe(allRows(PersonSummary)),
    )

    return { search }
  }),
}) {}
