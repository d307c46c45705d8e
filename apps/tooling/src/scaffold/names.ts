import { camelCase, kebabCase, noCase, pascalCase, sentenceCase, snakeCase } from "change-case"
import { Either, Option } from "effect"
import { type BadArgumentError, insist } from "../command.ts"
import { pluralOf, singularOf } from "./plurals.ts"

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
  /** pricePlanSource, by which another feature picks one */
  readonly source: string
  /** price-plan-source.ts */
  readonly sourceFile: string
  /** id, as in /price-plans/$id */
  readonly idParam: string
  /** pricePlans., as in the permission pricePlans.read */
  readonly permissionPrefix: string
  /** Whether it has a `pricePlanTable`, with a rule on who sees it. */
  readonly hasRule: boolean
}

// Well within the 63 characters that Postgres keeps of a table's or a constraint's name.
const longest = 40

/** `plural` may be in any case, such as a folder's. */
export const formsOf = (label: string, plural = pluralOf(label)): Names => {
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
    source: `${camelCase(label)}Source`,
    sourceFile: `${kebabCase(label)}-source.ts`,
    idParam: "id",
    permissionPrefix: `${camelCase(labels)}.`,
    hasRule: true,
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
  (label) =>
    `Use the singular: ${singularOf(label)}. If "${label}" is one, name its plural with --plural.`,
)

/** Takes "price plan", "price-plan" or "PricePlan" alike. */
export const parseLabel = (input: string): Either.Either<string, BadArgumentError> =>
  requireWords(input.trim()).pipe(Either.map(noCase), Either.flatMap(requireShort))

/** Whoever names the plural is believed about the singular too. */
export const parseName = (
  input: string,
  plural: Option.Option<string> = Option.none(),
): Either.Either<Names, BadArgumentError> =>
  Either.flatMap(parseLabel(input), (label) =>
    Option.match(plural, {
      onNone: () => Either.map(requireSingular(label), () => formsOf(label)),
      onSome: (given) => Either.map(parseLabel(given), (labels) => formsOf(label, labels)),
    }),
  )
