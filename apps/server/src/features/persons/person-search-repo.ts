import { PersonSummary, type PersonSearch } from "@app/domain/features/persons/person-list"
import { SqlClient } from "@effect/sql"
import { Boolean, Effect, Option } from "effect"
import { allRows } from "../../database/rows.ts"

const hasTrigram = (query: string) => /[a-z0-9]{3}/i.test(query)

const matchesInACrowd = 200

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

    const matches = ({ query }: PersonSearch) => sql`search_text like containing(${query})`

    const onNextPage = ({ cursor, limit }: PersonSearch) => {
      const afterCursor = Option.match(cursor, {
        onNone: () => sql`true`,
        onSome: ({ name, id }) => sql`(name, id) > (${name}, ${id})`,
      })
      return sql`${afterCursor} order by name, id limit ${limit}`
    }

    const idsByTrigrams = (search: PersonSearch) => sql`
      with found as materialized (select id, name from persons where ${matches(search)})
      select id from found where ${onNextPage(search)}
    `

    // A letter can have too many matches to sort, so this goes shelf by shelf until the page is
    // full. It reads a crowded shelf in order, and the letter's own shelf is always crowded.
    // Postgres knows that `position` ascends, and so can stop early. Of `shelf` it doesn't.
    const idsByCharacters = (search: PersonSearch) => sql`
      select id from generate_series(1, 26) with ordinality as shelves (shelf, position), lateral (
        with found as materialized (
          select id, name from persons where ${matches(search)}
            and characters(shelf_of(name), search_text) @> characters(shelf, fold(${search.query}))
          limit ${matchesInACrowd}
        ), this_shelf as materialized (
          select fold(${search.query}) = upper((shelf_edges())[shelf])
            or (select count(*) from found) = ${matchesInACrowd} as is_crowded
        )
        (
          select id, name from found
          where not (select is_crowded from this_shelf) and ${onNextPage(search)}
        ) union all (
          select id, name from persons
          where (select is_crowded from this_shelf) and ${matches(search)}
            and name >= (shelf_edges())[shelf] and name < (shelf_edges())[shelf + 1]
            and ${onNextPage(search)}
        )
      ) as on_shelf
      order by position, name, id limit ${search.limit}
    `

    const listAll = (search: PersonSearch) =>
      sql`select ${summary} from persons where ${onNextPage(search)}`

    const listMatches = (search: PersonSearch) => {
      const { namesToTry, idsAnywhere } = Boolean.match(hasTrigram(search.query), {
        onTrue: () => ({ namesToTry: 500, idsAnywhere: idsByTrigrams(search) }),
        onFalse: () => ({ namesToTry: 10_000, idsAnywhere: idsByCharacters(search) }),
      })
      return sql`
        with nearby as materialized (
          select id from (
            select id, name, search_text from persons
            where ${onNextPage({ ...search, limit: namesToTry })}
          ) as next_names
          where ${matches(search)} order by name, id limit ${search.limit}
        )
        select ${summary} from persons where id = any(array(
          select id from nearby union all
          select id from (${idsAnywhere}) as anywhere
          where (select count(*) from nearby) < ${search.limit}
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
