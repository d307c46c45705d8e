import { Array, Either, Option, ParseResult, Predicate, Record, Schema } from "effect"
import type { Unchosen } from "./held.ts"
import type { CompileError } from "./supported.ts"
import { readDecimal, showNumber } from "./numbers.ts"
import { asUnchosen } from "../unsafe.ts"

/** Blank text is `None`; anything else has to pass `schema`. */
export const optionalText = <A>(
  schema: Schema.Schema<A, string>,
): Schema.Schema<Option.Option<A>, string> =>
  Schema.transform(Schema.String, Schema.OptionFromSelf(schema), {
    decode: Option.liftPredicate((text) => text.trim() !== ""),
    encode: Option.getOrElse(() => ""),
  })

/** A number whose encoded side is text, with a message of its own for text that is no number. */
export const numberText = <A>(
  schema: Schema.Schema<A, number>,
  message = "Enter a number.",
): Schema.Schema<A, string> =>
  Schema.transformOrFail(Schema.String, schema, {
    decode: (text, _, ast) =>
      Either.mapBoth(readDecimal(text, message), {
        onLeft: (problem) => new ParseResult.Type(ast, text, problem),
        onRight: Number,
      }),
    encode: (value) => Either.right(showNumber(value)),
  })

export interface Choice<S extends Schema.Schema.Any> extends Schema.Schema<
  Schema.Schema.Type<S>,
  Schema.Schema.Encoded<S> | null,
  Schema.Schema.Context<S>
> {
  readonly from: Schema.NullOr<S>
}

/** Literals or a tagged union that start as `null`, and have to be chosen. */
export const choice = <S extends Schema.Schema.Any>(
  schema: S,
  message = "Choose one.",
): Choice<S> => {
  const from = Schema.NullOr(schema)
  const chosen = from.pipe(Schema.filter(Predicate.isNotNull, { message: () => message }))
  return Object.assign(chosen, { from })
}

/** The same schema, in which each choice at any depth starts as `null`, and has to be made. */
export const unchosen = <S extends Schema.Schema.Any>(schema: S): Unchosen<S> =>
  asUnchosen<S>(
    Object.assign(Schema.make(schema.ast).annotations({ unchosen: true }), { from: schema }),
  )

interface FileRules {
  /** Media types, such as `application/pdf` or `image/*`, or endings such as `.csv`. */
  readonly types: ReadonlyArray<string>
  readonly maxBytes: number
}

const isOfType = ({ name, type }: File, wanted: string) =>
  [name.toLowerCase().replace(/^.*(?=\.)/s, ""), type, type.replace(/\/.*/, "/*")].includes(wanted)

const nameOfType = (type: string) => type.replace(/\/\*$/, "").replace(/^.*\//, "")

const sizes = new Intl.NumberFormat("en", {
  notation: "compact",
  maximumSignificantDigits: 3,
  style: "unit",
  unit: "byte",
  unitDisplay: "narrow",
})

/** A file of one of these types, up to a size. The browser tells a file's type by its name. */
export const file = ({ types, maxBytes }: FileRules): Schema.Schema<File> =>
  Schema.instanceOf(File).pipe(
    Schema.filter((chosen) => types.some((wanted) => isOfType(chosen, wanted)), {
      message: () => `Choose a file of type ${types.map(nameOfType).join(" or ")}.`,
    }),
    Schema.filter(({ size }) => size <= maxBytes, {
      message: () => `Choose a file of at most ${sizes.format(maxBytes).replace("BB", "GB")}.`,
    }),
  )

type Rules<S extends Schema.Schema.Any> = {
  readonly [K in keyof S["Encoded"]]?: (value: S["Type"]) => true | string
}

/** The keys are inferred, so that a stray one is refused in a variable too, not only in a literal. */
interface Only<Key, Known> {
  readonly pipe: CompileError<Exclude<Key, Known>>
}

/** Rules that span a struct's fields. Each shows its message on the field that it is listed under. */
export const withRules = <S extends Schema.Schema.Any, Key extends PropertyKey = never>(
  schema: Only<Key, keyof S["Encoded"]> & S,
  rules: Rules<NoInfer<S>> & { readonly [K in Key]?: unknown },
): Schema.filter<S> =>
  Schema.filter<S>((value) =>
    Array.filterMap(Record.toEntries<string, Rules<S>[keyof S["Encoded"]]>(rules), ([key, rule]) =>
      Option.liftPredicate(rule?.(value), Predicate.isString).pipe(
        Option.map((message) => ({ path: [key], message })),
      ),
    ),
  )(schema)
