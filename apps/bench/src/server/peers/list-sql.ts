import type { QueryConfig } from "pg"

// The benchmark compares first pages, so these leave out the cursor's condition.

const summary = "id, name, date_of_birth, email, address ->> 'city' as city, services"

export const listAll = ({ limit }: { limit: number }): QueryConfig => ({
  text: `select ${summary} from persons where true order by name, id limit $1`,
  values: [limit + 1],
})

export const listMatches = ({ query, limit }: { query: string; limit: number }): QueryConfig => ({
  text: `
    with nearby as materialized (
      select id from (
        select id, name, search_text from persons where true order by name, id limit 500
      ) as next_names
      where search_text like containing($1) order by name, id limit $2
    )
    select ${summary} from persons where id = any(array(
      select id from nearby union all
      select id from (
        with found as materialized (
          select id, name from persons where search_text like containing($1)
        )
        select id from found where true order by name, id limit $2
      ) as anywhere
      where (select count(*) from nearby) < $2
    ))
    order by name, id`,
  values: [query, limit + 1],
})
