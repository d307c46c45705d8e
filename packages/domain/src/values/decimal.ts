import { identity, Schema } from "effect"

const written = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/

/** As Postgres writes a `numeric`: no plus, no leading zeros, and no minus before a zero. */
const canonical = (leastDecimals: number) => (text: string) =>
  text
    .trim()
    .replace(written, (_, sign: string, whole: string, decimals: string | undefined) =>
      `${sign}${whole.replace(/^0*/, "").padStart(1, "0")}.${(decimals ?? "").padEnd(leastDecimals, "0")}`
        .replace(/\.$/, "")
        .replace(/^\+|^-(?=[0.]+$)/, ""),
    )

interface Digits {
  readonly whole: number
  readonly leastDecimals: number
  readonly mostDecimals: number
}

const exactNumber = ({ whole, leastDecimals, mostDecimals }: Digits) => {
  const tidy = canonical(leastDecimals)
  const fits = new RegExp(`^-?\\d{1,${whole}}(\\.\\d{1,${mostDecimals}})?$`)
  const Tidy = Schema.String.annotations({
    arbitrary: () => (fc) => fc.stringMatching(fits).map(tidy),
  }).pipe(
    Schema.filter((text) => written.test(text), {
      message: () => "Enter a number such as 1250.50, with a point and no commas.",
      // A form then takes a decimal comma too.
      jsonSchema: { format: "decimal" },
    }),
    Schema.filter((text) => fits.test(text), {
      message: () => `Use at most ${whole} digits before the point, and ${mostDecimals} after it.`,
    }),
  )
  return Schema.transform(Schema.String, Tidy, { decode: tidy, encode: identity })
}

/**
 * An exact number. It stays text from the input to the `numeric` column, since a `number` would
 * round it. Calculate with Effect's `BigDecimal`, or in SQL.
 */
export const Decimal = exactNumber({ whole: 20, leastDecimals: 0, mostDecimals: 18 }).pipe(
  Schema.brand("@App/Decimal"),
)
export type Decimal = typeof Decimal.Type

/** An exact amount that fits `numeric(18, 2)`. Decoding gives it two decimals, and never rounds. */
export const Money = exactNumber({ whole: 16, leastDecimals: 2, mostDecimals: 2 }).pipe(
  Schema.brand("@App/Money"),
)
export type Money = typeof Money.Type
