import type { PersonDetails } from "@app/domain/features/persons/person"
import { randomInt, randomUUID } from "node:crypto"
import { meterNumber, personId } from "./seed.ts"

export type Operation =
  `person.${"get" | "list" | "create" | "update"}` | "book.create" | "memo.get" | "task.list"

export interface Call {
  readonly operation: Operation
  readonly input: object
  /** Tells a right reply from an error or a wrong record, without the cost of parsing it. */
  readonly isRight: (reply: string) => boolean
}

/** Gives the next call for one of the connections. */
export type Workload = (connection: number) => Call

export const smallDatabase = 100_000
export const connections = 16

export const pageSize = 50

export const clerkId = (connection: number): string => personId(connection)

const detailsOf = (id: string, name: string): typeof PersonDetails.Encoded => ({
  name,
  dateOfBirth: "1981-04-01",
  email: `${id}@example.com`,
  phone: "+44 7700 900123",
  address: { line1: "1 Mill Lane", line2: null, city: "Springfield", postalCode: "01101" },
})

const holds = (text: string) => (reply: string) => reply.includes(text)

const lists = (count: number) => (reply: string) => reply.split(`"city":`).length - 1 === count

export const fullPage = (query: string, cursor: string | null = null): Call => ({
  operation: "person.list",
  input: { query, cursor, limit: pageSize },
  isRight: lists(pageSize),
})

const anyone = () => randomInt(1, smallDatabase - connections)

const get: Workload = () => {
  const id = personId(anyone())
  return { operation: "person.get", input: { id }, isRight: holds(`"id":"${id}","version":`) }
}

const selectiveSearch = (): Call => {
  const n = anyone()
  return { ...fullPage(meterNumber(n)), isRight: holds(`"id":"${personId(n)}","version":`) }
}

const create: Workload = () => {
  const id = randomUUID()
  const input = { id, details: detailsOf(id, "Newcomer Example"), accounts: [] }
  return { operation: "person.create", input, isRight: holds(`"id":"${id}","version":1,`) }
}

export const createBook: Workload = () => {
  const id = randomUUID()
  const input = {
    id,
    details: { title: `A Book of ${id.slice(0, 8)}`, price: "12.50", pages: 320 },
  }
  return { operation: "book.create", input, isRight: holds(`"id":"${id}","version":1,`) }
}

/** Each clerk has a memo, with the clerk's own ID. The admin reads the first clerk's. */
export const getMemo: Workload = (connection) => {
  const id = clerkId(Math.max(connection, 1))
  return { operation: "memo.get", input: { id }, isRight: holds(`"ownerId":"${id}"`) }
}

// Each connection edits a person of its own, so no update conflicts with another.
const versions = new Map<number, number>()

const update: Workload = (connection) => {
  const id = personId(smallDatabase - connection)
  const version = versions.get(connection) ?? 1
  versions.set(connection, version + 1)
  const name = `Mover Example ${String(version)}`
  return {
    operation: "person.update",
    input: { id, version, details: detailsOf(id, name) },
    isRight: holds(`"name":"${name}"`),
  }
}

export const workloads: Record<"get" | "list" | "search" | "create" | "update", Workload> = {
  get,
  list: () => fullPage(""),
  search: selectiveSearch,
  create,
  update,
}
