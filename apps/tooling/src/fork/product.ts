import { Either, Option } from "effect"
import { createHash } from "node:crypto"
import { type BadArgumentError, insist } from "../command.ts"

export const productFile = "packages/domain/src/product.ts"

export const parseProductName = (input: string): Either.Either<string, BadArgumentError> =>
  Either.right(input.trim().normalize("NFC")).pipe(
    Either.flatMap(
      insist(
        (name) => name !== "",
        () => `Give your product's name, as in: pnpm fork "Shelf Life"`,
      ),
    ),
    Either.flatMap(
      insist(
        (name) => /^[^\p{Cc}\p{Zl}\p{Zp}]{1,60}$/u.test(name),
        () => "Give a name on one line, of at most 60 characters.",
      ),
    ),
  )

/** A cookie's name is ASCII, so a name in another script is told apart by its hash. */
export const cookieNameFor = (name: string): string => {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase()
  const words = Option.liftPredicate(plain, (text) => !/(?![a-z])\p{L}/u.test(text)).pipe(
    Option.flatMapNullable((text) => text.match(/[a-z\d]+/g)),
    Option.getOrElse(() => [createHash("sha256").update(name).digest("hex").slice(0, 8)]),
  )
  return [...words, "session"].join("_")
}

const withConstant = (source: string, constant: string, value: string) =>
  source.replace(
    new RegExp(`(?<=export const ${constant} =)\\s+.*`),
    () => ` ${JSON.stringify(value)}`,
  )

/** The text of `productFile`, for a product of this name. */
export const renamed = (source: string, name: string): string =>
  withConstant(withConstant(source, "productName", name), "sessionCookieName", cookieNameFor(name))

/** Gives a page the product's name as its heading. */
export const retitled = (page: string, name: string): string =>
  page.replace(/^# .*/, () => `# ${name.replace(/[\\`*_[\]<>&#~$]/g, "\\$&")}`)
