import { hash } from "node:crypto"
import { batched, pool } from "./database.ts"

export interface Row {
  batch_key: string
  id: string
  version: number
  created_at: Date
  updated_at: Date
}

export interface Write<Details = object> {
  id: string
  version: number
  details: Details
}

export interface Stored<Details> extends Write<Details> {
  createdAt: string
  updatedAt: string
}

interface Table<Columns> {
  table: string
  kind: string
  columns: Record<string, keyof Columns & string>
}

interface Records<Columns, Details> {
  get: (input: { id: string }) => Promise<Stored<Details>>
  toRecord: (row: (Row & Columns) | undefined) => Stored<Details>
  create: (staffId: string, input: Omit<Write, "version">) => Promise<Stored<Details>>
  update: (staffId: string, input: Write) => Promise<Stored<Details>>
}

export const sha256 = (text: string): string => hash("sha256", text, "base64url")

/** A versioned write with its history entry and its notice, in the statement that our store sends. */
export const records = <Columns, Details>(
  { table, kind, columns }: Table<Columns>,
  detailsOf: (row: Columns) => Details,
): Records<Columns, Details> => {
  const names = [...Object.values(columns), "id"].map((name) => `"${name}"`).join(", ")
  const find = batched<Row & Columns>(
    `select id as batch_key, * from "${table}" where id = any($1)`,
  )

  const toRecord = (row: (Row & Columns) | undefined) => {
    if (!row) throw new Error("There is no such record, or someone else changed it first.")
    return {
      id: row.id,
      version: row.version,
      details: detailsOf(row),
      createdAt: row.created_at.toISOString(),
      updatedAt: row.updated_at.toISOString(),
    }
  }

  const toRow = ({ id, details }: Omit<Write, "version">) => ({
    ...Object.fromEntries(
      Object.entries(details).map(([key, it]) => [columns[key] ?? key, it] as const),
    ),
    id,
  })

  const writing = (written: string, used: number) => {
    const text = `
      with written as ( ${written} ), recorded as (
        insert into record_history (topic, action, staff_id, token_name, record_id, owner_id, before, after)
        select $${used + 1}, $${used + 2}, $${used + 3}, $${used + 4}, id, owner, before, after
        from json_to_recordset($${used + 5}) as entries (id uuid, owner uuid, before json, after json)
        where id in (select id from written)
      )
      select *, pg_notify($${used + 6}, $${used + 7}) from written`
    return async (
      values: Array<unknown>,
      action: string,
      staffId: string,
      entry: { id: string },
    ) => {
      const notice = ["changes", `${table}:${entry.id}`]
      const recorded = [table, kind + action, staffId, null, JSON.stringify([entry])]
      return toRecord(
        (await pool.query<Row & Columns>(text, [...values, ...recorded, ...notice])).rows[0],
      )
    }
  }

  const insert = writing(
    `insert into "${table}" (${names}, fingerprint) select ${names}, $1
     from json_populate_recordset(null::"${table}", $2) on conflict do nothing returning *`,
    2,
  )

  const update = writing(
    `update "${table}" set version = version + 1, updated_at = now(), (${names}) = (
       select ${names} from json_populate_record(null::"${table}", $1)
     ) where id = $2 and version = $3 returning *`,
    3,
  )

  return {
    toRecord,
    get: async ({ id }) => toRecord(await find(id)),

    create: (staffId, input) => {
      const entry = { id: input.id, after: input.details }
      const values = [sha256(JSON.stringify(input)), JSON.stringify([toRow(input)])]
      return insert(values, "Created", staffId, entry)
    },

    update: async (staffId, input) => {
      const before = toRecord(await find(input.id))
      if (before.version !== input.version) throw new Error("Someone else changed it first.")
      const entry = { id: input.id, before: before.details, after: input.details }
      return update(
        [JSON.stringify(toRow(input)), input.id, input.version],
        "Updated",
        staffId,
        entry,
      )
    },
  }
}
