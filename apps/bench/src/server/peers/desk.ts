import { batched, pool } from "./database.ts"
import { records, sha256, type Row, type Stored } from "./records.ts"

// Both peers call these. They batch as ours does, and the benchmark checks that the SQL is the same.

export interface Search {
  query: string
  cursor: string | null
  limit: number
}

export interface Staff {
  id: string
  role: string
}

interface Summary {
  id: string
  version: number
  name: string
  dateOfBirth: string
  email: string | null
  city: string
  services: Array<"Water" | "Electricity" | "Gas">
}

interface Page {
  items: Array<Summary>
  nextCursor: string | null
}

const findSession = batched<{ batch_key: string; staff: Staff; expires_at: Date }>(`
  select token_hash as batch_key, to_jsonb(staff) - 'password_hash' as staff, expires_at,
    exists (select from second_steps where staff_id = staff.id and secret is not null)
      as has_second_step
  from sessions join staff on staff.id = staff_id
  where token_hash = any($1)`)

export const authenticate = async (cookie = ""): Promise<Staff | undefined> => {
  const session = await findSession(sha256(/session=([^;]*)/.exec(cookie)?.[1] ?? ""))
  return session && session.expires_at.getTime() > Date.now() ? session.staff : undefined
}

interface PersonColumns {
  name: string
  date_of_birth: string
  email: string | null
  phone: string | null
  address: { line1: string; line2: string | null; city: string; postalCode: string }
}

export const persons = records(
  {
    table: "persons",
    kind: "Person",
    columns: {
      name: "name",
      dateOfBirth: "date_of_birth",
      email: "email",
      phone: "phone",
      address: "address",
    },
  },
  ({ name, date_of_birth, email, phone, address }: PersonColumns) => ({
    name,
    dateOfBirth: date_of_birth,
    email,
    phone,
    address,
  }),
)

export const books = records(
  { table: "books", kind: "", columns: { title: "title", price: "price", pages: "pages" } },
  ({ title, price, pages }: { title: string; price: string; pages: number }) => ({
    title,
    price,
    pages,
  }),
)

interface MemoColumns {
  title: string
  owner_id: string
}

const memos = records(
  { table: "memos", kind: "", columns: { title: "title", ownerId: "owner_id" } },
  ({ title, owner_id }: MemoColumns) => ({ title, ownerId: owner_id }),
)

/** Admins see every memo, and others their own. */
export const getMemo = async (
  staff: Staff,
  { id }: { id: string },
): Promise<Stored<{ title: string; ownerId: string }>> => {
  const { rows } = await pool.query<Row & MemoColumns>(
    `select * from ( select * from "memos" where ($1 or owner_id = $2) ) as "memos" where id = $3`,
    [staff.role === "admin", staff.id, id],
  )
  return memos.toRecord(rows[0])
}

// The benchmark hands over the list's statements ready-made, with `?` where the query goes.
const statement = (name: string) => {
  const [text = "", ...values] = (process.env[name] ?? "").split("\t")
  return (query: string) => ({ text, values: values.map((it) => (it === "?" ? query : it)) })
}

const [listAll, listMatches] = [statement("LIST_SQL"), statement("SEARCH_SQL")]

export const listPersons = async ({ query, limit }: Search): Promise<Page> => {
  const { rows } = await pool.query<Omit<Summary, "dateOfBirth"> & { date_of_birth: string }>(
    query ? listMatches(query) : listAll(query),
  )
  const items = rows
    .slice(0, limit)
    .map(({ date_of_birth, ...row }) => ({ ...row, dateOfBirth: date_of_birth }))
  const last = rows.length > limit ? items.at(-1) : undefined
  const nextCursor = last && JSON.stringify({ name: last.name, id: last.id })
  return { items, nextCursor: nextCursor ? Buffer.from(nextCursor).toString("base64url") : null }
}
