import { camelCase, kebabCase, noCase, pascalCase, sentenceCase, snakeCase } from "change-case"
import { Either } from "effect"
import pluralize from "pluralize"
import { type BadArgumentError, insist } from "../command.ts"

/** The forms of a name that the templates use, shown here for "price plan". */
export interface Names {
  /** PricePlan */
  readonly Entity: string
  /** PricePlans */
  readonly Entities: string
  /** pricePlan */
  readonly entity: string
  /** pricePlans */
  readonly entities: string
  /** price-plan */
  readonly file: string
  /** price-plans */
  readonly folder: string
  /** price_plans */
  readonly table: string
  /** price plan */
  readonly label: string
  /** Price plan */
  readonly Label: string
  /** price plans */
  readonly labels: string
  /** Price plans */
  readonly Labels: string
}

// Well within the 63 characters that Postgres keeps of a table's or a constraint's name.
const longest = 40

const withLastWord = (label: string, inflect: (word: string) => string) =>
  label.replace(/\w+$/, (word) => inflect(word))

const singularOf = (label: string) => withLastWord(label, pluralize.singular)

/** `plural` may be in any case, such as a folder's. */
export const formsOf = (label: string, plural = withLastWord(label, pluralize.plural)): Names => {
  const labels = noCase(plural)
  return {
    Entity: pascalCase(label),
    Entities: pascalCase(labels),
    entity: camelCase(label),
    entities: camelCase(labels),
    file: kebabCase(label),
    folder: kebabCase(labels),
    table: snakeCase(labels),
    label,
    Label: sentenceCase(label),
    labels,
    Labels: sentenceCase(labels),
  }
}

const requireWords = insist<string>(
  (name) => /^[a-z]+([ _-][a-z]+)*$/i.test(name),
  () => "Give a name of one or more words in the letters a to z, such as price-plan.",
)

const requireShort = insist<string>(
  (label) => label.length <= longest,
  () => `Use a name of at most ${String(longest)} characters.`,
)

const requireSingular = insist<string>(
  (label) => label === singularOf(label),
  (label) => `Use the singular: ${singularOf(label)}.`,
)

/** Takes "price plan", "price-plan" or "PricePlan" alike. */
export const parseName = (input: string): Either.Either<Names, BadArgumentError> =>
  requireWords(input.trim()).pipe(
    Either.map(noCase),
    Either.flatMap(requireShort),
    Either.flatMap(requireSingular),
    Either.map((label) => formsOf(label)),
  )
