import type { Schema } from "effect"

const randomHex = (digits: number) =>
  Array.from(crypto.getRandomValues(new Uint8Array(digits)), (byte) =>
    (byte % 16).toString(16),
  ).join("")

/** A version 4 UUID. `crypto.randomUUID` doesn't exist on a page served over plain HTTP. */
export const newId = <Id>(
  schema: Schema.Schema.Any & { readonly make: (uuid: string) => Id },
): Id =>
  schema.make(
    [randomHex(8), randomHex(4), `4${randomHex(3)}`, `a${randomHex(3)}`, randomHex(12)].join("-"),
  )
