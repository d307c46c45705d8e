import { Array, Effect } from "effect"
import { readFile } from "node:fs/promises"
import { join } from "node:path"
import { type Cells, columns } from "../person-columns.ts"

export const header: string = columns.join()

export const sampleFile = (name: string): Effect.Effect<Buffer> =>
  Effect.promise(() => readFile(join(import.meta.dirname, "../samples", name)))

export const csvOf = (...rows: ReadonlyArray<string>): Buffer =>
  Buffer.from([header, ...rows].join("\n"))

export const rowOf = ({
  name = "Ada",
  born = "1981-04-21",
  email = "",
  line1 = "1 Mill Lane",
}): string => {
  const cells: Partial<Cells> = {
    name,
    date_of_birth: born,
    email,
    address_line1: line1,
    city: "Cork",
    postal_code: "01101",
  }
  return columns.map((column) => cells[column] ?? "").join()
}

export const emailOf = (family: string, index: number): string =>
  `${family}.${String(index)}@example.com`

/** Of each ten rows, five are new by email, three are new without one, one repeats, one is bad. */
export const mixedFile = (family: string, rows: number): Buffer => {
  const tens = Array.makeBy(rows / 10, (ten) => {
    const name = (unit: number) => `${family} ${String(ten * 10 + unit)}`
    return [
      ...[0, 1, 2, 3, 4].map((n) => rowOf({ name: name(n), email: emailOf(family, ten * 10 + n) })),
      ...[5, 6, 7, 7].map((n) => rowOf({ name: name(n) })),
      rowOf({ name: name(9), born: "1981-02-30" }),
    ].join("\n")
  })
  return csvOf(...tens)
}

export const mixedCounts = (rows: number): Record<string, number> => ({
  imported: rows * 0.8,
  skipped: rows / 10,
  rejected: rows / 10,
})
