import { Effect, Redacted } from "effect"
import { soleConnection } from "../connection.ts"

// One transaction, so that the recorded version always tells the truth about the indexes.
const rebuild = `do $$
  declare statement text;
  begin
    for statement in
      select format('reindex table %s', oid::regclass) from pg_class
      where relkind in ('r', 'm') and relpersistence <> 't'
        and relnamespace <> 'pg_catalog'::regnamespace
    loop execute statement; end loop;

    -- A newer ICU also knows more capital letters. Writing a row computes its columns anew.
    for statement in
      select format(
        'update %s set %s where %I::text is distinct from (%s)::text collate "C"',
        adrelid::regclass,
        (select string_agg(format('%1$I = %1$I', attname), ', ') from pg_attribute
         where attrelid = adrelid and attnum > 0 and not attisdropped
           and attgenerated = '' and attidentity = ''),
        attname,
        pg_get_expr(adbin, adrelid))
      from pg_attrdef join pg_attribute on attrelid = adrelid and attnum = adnum
      where attgenerated = 's'
    loop execute statement; end loop;

    for statement in
      select format('alter collation %s refresh version', oid::regcollation) from pg_collation
      where collprovider = 'i'
    loop execute statement; end loop;
    execute format('alter database %I refresh collation version', current_database());
  end $$`

const rebuildDatabase = Effect.fnUntraced(function* (server: Redacted.Redacted, database: string) {
  yield* Effect.logInfo(`Rebuilding the indexes of "${database}", which another ICU sorted`)
  const url = new URL(encodeURIComponent(database), Redacted.value(server))
  const sql = yield* soleConnection(Redacted.make(url.href))
  yield* sql.unsafe(rebuild)
}, Effect.scoped)

/**
 * Another build of Postgres, or an upgrade of the system, brings another ICU, which sorts text
 * differently. Postgres only warns of it, and its indexes then miss rows and let duplicates in.
 */
export const followIcu = Effect.fnUntraced(function* (url: Redacted.Redacted) {
  const sql = yield* soleConnection(url)
  const outdated = yield* sql<{ datname: string }>`
    select datname from pg_database
    where datallowconn and datcollversion <> pg_database_collation_actual_version(oid)`
  yield* Effect.forEach(outdated, ({ datname }) => rebuildDatabase(url, datname))
}, Effect.scoped)
