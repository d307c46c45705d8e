import { Array, BigDecimal, Match, Option, Predicate, Record, Schema, SchemaAST } from "effect"
import { keywordsOf } from "./ast.ts"
import { showDecimal } from "./numbers.ts"
import { asRecord } from "../unsafe.ts"

type AST = SchemaAST.AST

const characters = (count: string) => `${count} characters`.replace(/^1 characters/, "1 character")

// The first that a rule has all the keywords for describes it.
const byKeywords: ReadonlyArray<
  readonly [ReadonlyArray<string>, (a: string, b: string) => string]
> = [
  [["minLength", "maxLength"], (a, b) => `Use ${characters(Array.dedupe([a, b]).join(" to "))}.`],
  [["minLength"], (least) => `Use at least ${characters(least)}.`],
  [["maxLength"], (most) => `Use at most ${characters(most)}.`],
  [["minimum", "maximum"], (least, most) => `Enter a number from ${least} to ${most}.`],
  [["minimum"], (least) => `Enter ${least} or more.`],
  [["maximum"], (most) => `Enter ${most} or less.`],
  [["exclusiveMinimum"], (floor) => `Enter a number above ${floor}.`],
  [["exclusiveMaximum"], (ceiling) => `Enter a number below ${ceiling}.`],
  [["multipleOf"], (step) => `Enter a multiple of ${step}.`],
  [["minItems", "maxItems"], (count) => `Give exactly ${count}.`],
  [["minItems"], (least) => `Give at least ${least}.`],
  [["maxItems"], (most) => `Give at most ${most}.`],
]

const show = Match.type<unknown>().pipe(
  Match.when(BigDecimal.isBigDecimal, BigDecimal.format),
  Match.orElse(String),
)

type Detail = (key: string) => string

// Effect's rules that have no keyword of their own. Each keeps its limits under its ID.
const byId: Partial<Record<PropertyKey, (detail: Detail) => string>> = {
  [Schema.IntSchemaId]: () => "Enter a whole number.",
  [Schema.TrimmedSchemaId]: () => "Remove the spaces at the start and the end.",
  [Schema.LowercasedSchemaId]: () => "Use no capital letters.",
  [Schema.UppercasedSchemaId]: () => "Use capital letters.",
  [Schema.StartsWithSchemaId]: (detail) => `Start with “${detail("startsWith")}”.`,
  [Schema.EndsWithSchemaId]: (detail) => `End with “${detail("endsWith")}”.`,
  [Schema.IncludesSchemaId]: (detail) => `Include “${detail("includes")}”.`,
  [Schema.PatternSchemaId]: () => "Use the format that is asked for.",
  [Schema.PositiveBigDecimalSchemaId]: () => "Enter a number above 0.",
  [Schema.NegativeBigDecimalSchemaId]: () => "Enter a number below 0.",
  [Schema.NonNegativeBigDecimalSchemaId]: () => "Enter 0 or more.",
  [Schema.NonPositiveBigDecimalSchemaId]: () => "Enter 0 or less.",
  [Schema.GreaterThanBigDecimalSchemaId]: (detail) => `Enter a number above ${detail("min")}.`,
  [Schema.LessThanBigDecimalSchemaId]: (detail) => `Enter a number below ${detail("max")}.`,
  [Schema.GreaterThanOrEqualToBigDecimalSchemaId]: (detail) => `Enter ${detail("min")} or more.`,
  [Schema.LessThanOrEqualToBigDecimalSchemaId]: (detail) => `Enter ${detail("max")} or less.`,
  [Schema.BetweenBigDecimalSchemaId]: (detail) =>
    `Enter a number from ${detail("minimum")} to ${detail("maximum")}.`,
}

const byName: Partial<Record<string, string>> = {
  NumberFromString: "Enter a number.",
  BigInt: "Enter a whole number.",
  DateTimeUtc: "Enter a date and a time.",
  DateFromString: "Enter a date.",
  Date: "Enter a date.",
  URL: "Enter a web address, such as https://example.com.",
}

const fromKeywords = (ast: AST) =>
  Array.findFirst(byKeywords, ([names, say]) =>
    Option.all(names.map((name) => Record.get(keywordsOf(ast), name))).pipe(
      Option.map((limits) => limits.map((limit) => showDecimal(String(limit)))),
      Option.map(([first = "", second = ""]) => say(first, second)),
    ),
  )

const fromId = (ast: AST) =>
  Option.flatMapNullable(SchemaAST.getSchemaIdAnnotation(ast), (id) =>
    byId[id]?.((key) => show(asRecord(ast.annotations[id])[key])),
  )

const fromName = (ast: AST) =>
  Option.flatMapNullable(SchemaAST.getIdentifierAnnotation(ast), (name) => byName[name])

const isChoice = Predicate.some<AST>([SchemaAST.isUnion, SchemaAST.isLiteral, SchemaAST.isEnums])

/** What a rule wants, for one that has no message of its own. */
export const wanted = (ast: AST, actual: unknown): string =>
  Match.value({ ast, actual }).pipe(
    Match.when({ ast: isChoice }, () => "Choose one."),
    Match.when({ actual: (value: unknown) => value === "" }, () => "Fill this in."),
    Match.orElse(() =>
      Option.firstSomeOf([fromKeywords(ast), fromId(ast), fromName(ast)]).pipe(
        Option.getOrElse(() => "Check this value."),
      ),
    ),
  )
