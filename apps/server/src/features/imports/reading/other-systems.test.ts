import type { FileOptions } from "@app/domain/imports/file-url-params"
import { expect, it } from "@effect/vitest"
import { Effect, Option } from "effect"
import { accountFields, personFields } from "../fields.ts"
import { sampleFile } from "../testing/files.ts"
import { firstCells, previewFile } from "../testing/preview-file.ts"

const previewSample = (name: string, options?: typeof FileOptions.Encoded) =>
  Effect.flatMap(sampleFile(name), (file) => previewFile(file, options))

it.live("two addresses in one cell reject their row, which names the file's column", () =>
  Effect.gen(function* () {
    const { valid, problems } = yield* previewSample("google-two-addresses.csv")
    expect(valid).toBe(0)
    expect(problems[0]).toEqual({
      line: 2,
      column: "address_line1",
      header: "Address 1 - Street",
      message: "There are two addresses in this cell: 2 Oak St ::: 9 Ash Ave. Keep one.",
    })
  }),
)

it.live("a fax is no phone, and a PO box is an address", () =>
  Effect.gen(function* () {
    expect((yield* previewSample("google-fax-po-box.csv")).rows).toMatchObject([
      { phone: Option.some("413-555-0104"), address: { line1: "1 Elm Road" } },
      { phone: Option.some("413-555-0105"), address: { line1: "PO Box 12" } },
    ])
    const file =
      "Name,DOB,Home Street,Home Address PO Box,Home City,ZIP\nAda,1980-01-21,,12,Cork,T12"
    expect(yield* firstCells(file)).toMatchObject({ address_line1: "PO Box 12" })
  }),
)

it.live("a suffix belongs to its name", () =>
  Effect.gen(function* () {
    const { rows } = yield* previewSample("outlook-suffix.csv")
    expect(rows.map(({ name }) => name)).toEqual(["Tom Reed Sr.", "Tom Reed Jr."])
  }),
)

it.live("a birthday may come in three columns", () =>
  Effect.gen(function* () {
    const { rows } = yield* previewSample("thunderbird-birth-parts.csv")
    expect(rows).toMatchObject([{ dateOfBirth: "1970-11-05" }])
    const file =
      "Name,Birth Day,Birth Month,Birth Year,Street,City,ZIP\nAda,5,Nov,1970,1 Elm,Cork,T12"
    expect(yield* firstCells(file)).toMatchObject({ date_of_birth: "1970-11-05" })
  }),
)

it.live.each([["city", "postal_code"], ["city"], ["postal_code"]].map((fields) => ({ fields })))(
  "an address's last line gives the city and the postal code, mapped to $fields",
  ({ fields }) =>
    Effect.gen(function* () {
      const map = ["Bill to 2:address_line1", ...fields.map((field) => `Bill to 3:${field}`)]
      const { rows } = yield* previewSample("quickbooks-bill-to.csv", { map })
      expect(rows[0]?.address).toMatchObject({ city: "Springfield", postalCode: "01101" })
    }),
)

it.live("a postal code with a town in it gets a warning", () =>
  Effect.gen(function* () {
    const { warnings } = yield* previewFile(
      "Name,DOB,Street,City,ZIP\nAda,1980-01-21,1 Elm,Köln,50667 Köln",
    )
    expect(warnings).toMatchObject([{ column: "postal_code", header: "ZIP" }])
  }),
)

it.live.each(["Street", "Mailing Address", "Location"])(
  "another street under %s gets a warning, until the sender has chosen",
  (title) =>
    Effect.gen(function* () {
      const file = `Name,DOB,Address 1,${title},City,ZIP\nAda,1980-01-21,1 Elm Road,2 Oak St,Cork,T12`
      expect((yield* previewFile(file)).warnings[0]?.message).toContain(`"${title}"`)
      expect((yield* previewFile(file, { map: ["Address 1:address_line1"] })).warnings).toEqual([])
    }),
)

it.live("our own labels are headers", () =>
  Effect.gen(function* () {
    const fields = [...personFields, ...accountFields]
    const file = [fields.map(({ label }) => label), fields.map(({ name }) => name)].join("\n")
    expect((yield* previewFile(file)).columns.map(({ field }) => Option.getOrNull(field))).toEqual(
      fields.map(({ name }) => name),
    )
  }),
)
