import type { Cells } from "./person-columns.ts"

/** Invented persons for the sample file: one with every field, and one with only those required. */
export const samplePersons: ReadonlyArray<Cells> = [
  {
    name: "Ada Example",
    date_of_birth: "1981-04-21",
    email: "ada@example.com",
    phone: "020 7946 0001",
    address_line1: "1 Mill Lane",
    address_line2: "Flat 2",
    city: "Springfield",
    postal_code: "SP1 2AB",
  },
  {
    name: "José Muestra",
    date_of_birth: "1964-11-30",
    email: "",
    phone: "",
    address_line1: "5 Harbour Road",
    address_line2: "",
    city: "Springfield",
    postal_code: "SP3 4CD",
  },
]
