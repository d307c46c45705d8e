import { createHash } from "node:crypto"
import { Pool, types, type PoolClient } from "pg"
import { listAll, listMatches } from "./list-sql.ts"

// Both peers call these functions, which send the statements that the server's repositories send.
// Like most such servers, they look up one session or person at a time, where ours batches them.

export interface Details {
  name: string
  dateOfBirth: string
  email: string | null
  phone: string | null
  address: { line1: string; line2: string | null; city: string; postalCode: string }
}

export interface Search {
  query: string
  cursor: string | null
  limit: number
}

export interface Staff {
  id: string
  role: string
}

interface PersonRow extends Omit<Details, "dateOfBirth"> {
  id: string
  version: number
  date_of_birth: string
  created_at: Date
  updated_at: Date
}

interface SummaryRow extends Pick<PersonRow, "id" | "name" | "date_of_birth" | "email"> {
  city: string
  services: Array<"Water" | "Electricity" | "Gas">
}

types.setTypeParser(types.builtins.DATE, (text) => text)

const pool = new Pool({ connectionString: process.env.DATABASE_URL, max: 10 })

const sha256 = (text: string) => createHash("sha256").update(text).digest("base64url")

const toPerson = (row: PersonRow | undefined) => {
  if (!row) throw new Error("There is no such person.")
  const { name, email, phone, address } = row
  return {
    id: row.id,
    version: row.version,
    details: { name, dateOfBirth: row.date_of_birth, email, phone, address },
    createdAt: row.created_at.toISOString(),
    updatedAt: row.updated_at.toISOString(),
  }
}

const columns = (it: Details) => [it.name, it.dateOfBirth, it.email, it.phone, it.address]

const inTransaction = async <A>(work: (client: PoolClient) => Promise<A>) => {
  const client = await pool.connect()
  try {
    await client.query("begin")
    const result = await work(client)
    await client.query("commit")
    return result
  } catch (error) {
    await client.query("rollback")
    throw error
  } finally {
    client.release()
  }
}

const recordHistory = (client: PoolClient, values: Array<unknown>) =>
  client.query(
    "insert into history (person_id, action, staff_id, before, after) values ($1, $2, $3, $4, $5)",
    values,
  )

export const desk = {
  async authenticate(cookie = "") {
    const { rows } = await pool.query<{ staff: Staff; expires_at: Date }>(
      `select to_jsonb(staff) - 'password_hash' as staff, expires_at
       from sessions join staff on staff.id = staff_id where token_hash = $1`,
      [sha256(/session=([^;]*)/.exec(cookie)?.[1] ?? "")],
    )
    return rows.find((session) => session.expires_at.getTime() > Date.now())?.staff
  },

  async get({ id }: { id: string }) {
    const { rows } = await pool.query<PersonRow>("select * from persons where id = $1", [id])
    return toPerson(rows[0])
  },

  async list(search: Search) {
    const { rows } = await pool.query<SummaryRow>(
      search.query ? listMatches(search) : listAll(search),
    )
    const items = rows
      .slice(0, search.limit)
      .map(({ date_of_birth, ...row }) => ({ ...row, dateOfBirth: date_of_birth }))
    const last = rows.length > search.limit ? items.at(-1) : undefined
    const nextCursor = last && JSON.stringify({ name: last.name, id: last.id })
    return { items, nextCursor: nextCursor ? Buffer.from(nextCursor).toString("base64url") : null }
  },

  create: (staff: Staff, input: { id: string; details: Details }) =>
    inTransaction(async (client) => {
      const { rows } = await client.query<PersonRow>(
        `insert into persons (name, date_of_birth, email, phone, address, id, fingerprint)
         values ($1, $2, $3, $4, $5, $6, $7) returning *`,
        [...columns(input.details), input.id, sha256(JSON.stringify(input))],
      )
      const person = toPerson(rows[0])
      await recordHistory(client, [person.id, "PersonCreated", staff.id, null, person.details])
      return person
    }),

  update: (staff: Staff, input: { id: string; version: number; details: Details }) =>
    inTransaction(async (client) => {
      const locked = await client.query<PersonRow>(
        "select * from persons where id = $1 for update",
        [input.id],
      )
      const before = toPerson(locked.rows[0])
      if (before.version !== input.version)
        throw new Error("Someone else changed this person first.")
      const { rows } = await client.query<PersonRow>(
        `update persons set name = $1, date_of_birth = $2, email = $3, phone = $4, address = $5,
           version = version + 1, updated_at = now()
         where id = $6 returning *`,
        [...columns(input.details), input.id],
      )
      const after = toPerson(rows[0])
      await recordHistory(client, [
        after.id,
        "PersonUpdated",
        staff.id,
        before.details,
        after.details,
      ])
      return after
    }),
}
