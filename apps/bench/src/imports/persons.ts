import { columns, toCells, type EncodedDetails } from "@app/server/features/imports/person-columns"
import { Array } from "effect"

const givenNames = "Ada Björn Chloé Dmitri Farid Grace Hana Iñigo Jun Leila Noor Sven Zoë".split(
  " ",
)
const syllables = "al bro cas dun el far gil hol im jen kar lor mül nor os pet ran sil tor".split(
  " ",
)

const digits = (n: number, length: number) => String(n).padStart(length, "0")

/** Invented, and in no order that an index would like. One in five has no email. */
const person = (index: number): EncodedDetails => {
  const n = (index * 7919) % 1_000_003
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

export const persons = (count: number): ReadonlyArray<EncodedDetails> => Array.makeBy(count, person)

export const fileOf = (count: number): Buffer => {
  const lines = Array.makeBy(count, (index) => Object.values(toCells(person(index))).join())
  return Buffer.from([columns.join(), ...lines].join("\n"))
}
