import { Array, Option, Predicate, Record, Schema } from "effect"

/** Blank text is `None`; anything else has to pass `schema`. */
export const optionalText = <A>(
  schema: Schema.Schema<A, string>,
): Schema.Schema<Option.Option<A>, string> =>
  Schema.transform(Schema.String, Schema.OptionFromSelf(schema), {
    decode: Option.liftPredicate((text) => text.trim() !== ""),
    encode: Option.getOrElse(() => ""),
  })

const decimal = /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/
const commaForThousands = /^[+-]?[1-9]\d{0,2},\d{3}$/

// An input method may type full-width digits. NFKC on the whole text would also turn 2² into 22.
const tidy = (text: string) => text.replace(/[＋-９]/g, (wide) => wide.normalize("NFKC")).trim()
const toNumber = (text: string) => Number(tidy(text).replace(",", "."))

/** A number held as text, with a point or a comma for decimals. */
export const numberText = <A>(
  schema: Schema.Schema<A, number>,
  message = "Enter a number.",
): Schema.Schema<A, string> =>
  Schema.String.pipe(
    Schema.filter(
      (text) => (decimal.test(tidy(text)) && Number.isFinite(toNumber(text))) || message,
    ),
    Schema.filter(
      (text) =>
        !commaForThousands.test(tidy(text)) || "Leave out the comma, or use a decimal point.",
    ),
    Schema.transform(schema, {
      decode: toNumber,
      encode: (value) =>
        value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 21 }),
    }),
  )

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

type Rules<S extends Schema.Schema.Any> = {
  readonly [K in keyof S["Encoded"]]?: (value: S["Type"]) => true | string
}

/** Rules that span a struct's fields. Each shows its message on the field that it is listed under. */
export const withRules = <S extends Schema.Schema.Any>(
  schema: S,
  rules: Rules<NoInfer<S>>,
): Schema.filter<S> =>
  Schema.filter<S>((value) =>
    Array.filterMap(Record.toEntries<string, Rules<S>[keyof S["Encoded"]]>(rules), ([key, rule]) =>
      Option.liftPredicate(rule?.(value), Predicate.isString).pipe(
        Option.map((message) => ({ path: [key], message })),
      ),
    ),
  )(schema)
