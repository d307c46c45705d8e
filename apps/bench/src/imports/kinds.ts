import { toCells, type EncodedDetails } from "@app/server/features/imports/person-columns"
import { Array } from "effect"
import { randomUUID } from "node:crypto"

const givenNames = "Ada Björn Chloé Dmitri Farid Grace Hana Iñigo Jun Leila Noor Sven Zoë".split(
  " ",
)
const syllables = "al bro cas dun el far gil hol im jen kar lor mül nor os pet ran sil tor".split(
  " ",
)

const digits = (n: number, length: number) => String(n).padStart(length, "0")

const scattered = (index: number) => (index * 7919) % 1_000_003

/** Invented, and in no order that an index would like. One in five has no email. */
const person = (index: number): EncodedDetails => {
  const n = scattered(index)
  const pick = (list: ReadonlyArray<string>, every: number) =>
    Array.unsafeGet(list, Math.floor(n / every) % list.length)
  const family = pick(syllables, 1) + pick(syllables, 19) + pick(syllables, 361)
  return {
    name: `${pick(givenNames, 1)} ${family}`,
    dateOfBirth: [1940 + (n % 61), digits(1 + (n % 12), 2), digits(1 + (n % 23), 2)].join("-"),
    email: [`${family}${String(n)}@example.com`].find(() => index % 5 > 0) ?? null,
    phone: `07700 ${digits(n, 6)}`,
    address: {
      line1: `${String(1 + (n % 199))} Mill Lane`,
      line2: null,
      city: "Cork",
      postalCode: "01101",
    },
  }
}

type Columns = Record<string, unknown>

/** A kind of record to import, and the same records as plain rows. */
export interface Kind {
  readonly into: string
  readonly cells: (index: number) => Record<string, unknown>
  /** By table, parents first. */
  readonly rows: (index: number) => Record<string, Columns>
}

const personRow = (index: number) => {
  const { dateOfBirth, ...rest } = person(index)
  return { id: randomUUID(), date_of_birth: dateOfBirth, ...rest }
}

export const persons: Kind = {
  into: "persons",
  cells: (index) => toCells(person(index)),
  rows: (index) => ({ persons: personRow(index) }),
}

const meter = (index: number) => ({
  meter_number: `W-${digits(scattered(index), 7)}`,
  opened_on: "2020-03-01",
})

/** Each row is a new person with one account. */
export const accounts: Kind = {
  into: "persons",
  cells: (index) => ({
    ...persons.cells(index),
    service: "Water",
    sewerage: true,
    ...meter(index),
  }),
  rows: (index) => {
    const holder = personRow(index)
    return {
      persons: holder,
      service_accounts: {
        ...{
          id: randomUUID(),
          person_id: holder.id,
          supply_address: holder.address,
          fingerprint: "",
        },
        ...{ service: { _tag: "Water", sewerage: true }, status: { _tag: "Active" } },
        ...meter(index),
      },
    }
  },
}

export const bookFeature =
  "book title:text isbn:text:unique pages:integer price:money published:date"

const book = (index: number) => ({
  title: `The life of ${person(index).name}`,
  isbn: `978-${digits(scattered(index), 10)}`,
  pages: 100 + (scattered(index) % 700),
  price: `${String(5 + (scattered(index) % 40))}.50`,
  published: person(index).dateOfBirth,
})

export const books: Kind = {
  into: "books",
  cells: book,
  rows: (index) => ({ books: { id: randomUUID(), fingerprint: "", ...book(index) } }),
}

export const fileOf = ({ cells }: Kind, count: number): Buffer => {
  const lines = Array.makeBy(count, (index) => Object.values(cells(index)).join())
  return Buffer.from([Object.keys(cells(0)).join(), ...lines].join("\n"))
}
