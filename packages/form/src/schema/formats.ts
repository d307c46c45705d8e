import {
  Array,
  BigDecimal,
  Boolean,
  Either,
  identity,
  Match,
  Option,
  Predicate,
  Schema,
  SchemaAST,
} from "effect"
import { baseOf, declares, keywordsOf, layersOf } from "./ast.ts"
import { readDecimal, showDecimal, showNumber, withoutCurrency } from "./numbers.ts"

type AST = SchemaAST.AST

/** How what one input holds maps to its schema's encoded side, and back. */
export interface Format {
  readonly name: "text" | "number" | "choice" | "file"
  readonly blank: unknown
  /** Whether blank stands for an absent value. */
  readonly optional: boolean
  readonly fromText: (text: string) => unknown
  readonly hold: (encoded: unknown) => unknown
  /** The encoded value, or else what to ask for. */
  readonly read: (held: unknown) => Either.Either<unknown, string>
}

const textOr = (show: (text: string) => string) =>
  Match.type<unknown>().pipe(
    Match.when(Predicate.isString, show),
    Match.when(Predicate.isNumber, showNumber),
    Match.orElse(() => ""),
  )

const readNumber = (held: unknown) => readDecimal(String(held), "Enter a number.")

// `BigDecimal` encodes a very small or very large value with an exponent, which nobody types.
const inFull = (text: string) =>
  text.replace(/^(-?)(\d)\.?(\d*)e[+-]\d{1,3}$/, (_, sign: string, first: string, rest: string) => {
    const { scale } = BigDecimal.unsafeFromString(text)
    const digits = (first + rest).padStart(scale + 1, "0") + "0".repeat(Math.max(-scale, 0))
    const whole = digits.length - Math.max(scale, 0)
    return `${sign}${digits.slice(0, whole)}.${digits.slice(whole)}`.replace(/\.$/, "")
  })

const text: Format = {
  name: "text",
  blank: "",
  optional: false,
  fromText: identity,
  hold: textOr(identity),
  read: Either.right,
}

const number: Format = {
  ...text,
  name: "number",
  read: (held) => Either.map(readNumber(held), Number),
}

const decimal: Format = {
  ...number,
  hold: textOr((encoded) => showDecimal(inFull(encoded))),
  read: (held) => readNumber(withoutCurrency(String(held))),
}

const isFile = (value: unknown) => value instanceof File

const file: Format = {
  ...text,
  name: "file",
  blank: null,
  hold: (encoded) => Option.getOrNull(Option.liftPredicate(encoded, isFile)),
  read: Either.liftPredicate(isFile, () => "Choose a file."),
}

const firstOf = Match.type<AST | undefined>().pipe(
  Match.when(Predicate.isUndefined, () => null),
  Match.tag("Literal", ({ literal }) => literal),
  Match.tag("BooleanKeyword", () => false),
  Match.orElse(() => ""),
)

const optionsIn = Match.type<AST>().pipe(
  Match.tag("Literal", ({ literal }) => [literal]),
  Match.tag("BooleanKeyword", () => [true, false]),
  Match.orElse(() => []),
)

export const choice = (blank: unknown, options: ReadonlyArray<unknown>): Format => ({
  ...text,
  name: "choice",
  blank,
  fromText: (name) =>
    Array.findFirst(options, (option) => String(option) === name).pipe(
      Option.orElse(() => Option.liftPredicate(name, Predicate.isTruthy)),
      Option.getOrNull,
    ),
  hold: Match.type<unknown>().pipe(
    Match.when(Predicate.isUndefined, () => blank),
    Match.orElse(identity),
  ),
})

const literalOf = (is: (value: unknown) => boolean) => (ast: AST) =>
  SchemaAST.isLiteral(ast) && is(ast.literal)

const isText = Predicate.or(SchemaAST.isStringKeyword, SchemaAST.isTemplateLiteral)
const isOption = Predicate.or(
  SchemaAST.isBooleanKeyword,
  literalOf(Predicate.not(Predicate.isBigInt)),
)
const isTextual = Predicate.or(isText, literalOf(Predicate.isString))
const isNumeric = Predicate.or(SchemaAST.isNumberKeyword, literalOf(Predicate.isNumber))

const takesFiles = (ast: AST) =>
  SchemaAST.isDeclaration(ast) && Schema.is(Schema.make(ast))(new File([], ""))

const isDecimal = (ast: AST) =>
  declares(ast, "effect/BigDecimal") || keywordsOf(ast).format === "decimal"

interface Context {
  /** The variants that aren't `null` or `undefined`. */
  readonly present: ReadonlyArray<AST>
  readonly optional: boolean
  readonly unchosen: boolean
}

/** `None` when no single input can hold this schema. */
export const formatOf = (ast: AST, context: Context): Option.Option<Format> => {
  const bases = context.present.map(baseOf)
  const options = () =>
    Boolean.match(context.optional || (context.unchosen && bases.length > 1), {
      onTrue: () => choice(null, bases.flatMap(optionsIn)),
      onFalse: () => choice(firstOf(bases[0]), bases.flatMap(optionsIn)),
    })
  return byVariants({ bases, options, isDecimal: layersOf(ast).some(isDecimal) })
}

const all = (is: (ast: AST) => boolean) => (bases: ReadonlyArray<AST>) => Array.every(bases, is)

const byVariants = Match.type<{
  readonly bases: ReadonlyArray<AST>
  readonly isDecimal: boolean
  readonly options: () => Format
}>().pipe(
  Match.when({ bases: all(isOption) }, ({ options }) => options()),
  Match.when({ bases: all(isTextual), isDecimal: true }, () => decimal),
  Match.when({ bases: all(isTextual) }, () => text),
  Match.when({ bases: all(isNumeric) }, () => number),
  Match.when({ bases: all(Predicate.or(isText, isOption)) }, ({ options }) => options()),
  Match.when({ bases: all(takesFiles) }, () => file),
  Match.option,
)

const isBlank = (held: unknown) => held === null || (Predicate.isString(held) && held.trim() === "")

/** The same input for a value that may be left out: blank is then `absent`. */
export const orAbsent = (format: Format, absent: null | undefined): Format => ({
  ...format,
  optional: true,
  read: (held) =>
    Boolean.match(isBlank(held), {
      onTrue: () => Either.right(absent),
      onFalse: () => format.read(held),
    }),
})
