import { noCase } from "change-case"
import { Boolean, Either, Option } from "effect"
import { parseScaffoldArguments } from "./arguments.ts"
import { check, type Parsed } from "./check.ts"
import type { Field } from "./fields.ts"
import { type Names, parseName } from "./names.ts"
import { parseFields } from "./rows.ts"

/** The feature that a command line asks for. */
export interface Blueprint {
  readonly names: Names
  readonly fields: ReadonlyArray<Field>
  /** The name of a `staff` field. */
  readonly visibleTo: Option.Option<string>
  /** The name of a `ref` field. */
  readonly within: Option.Option<string>
}

// Every record's table has the first of these, and Postgres gives each table the last six.
const reserved =
  /^(id|version|details|created_at|updated_at|fingerprint|batch_key|search_text|sorted_by|newest|tableoid|ctid|[cx]m(in|ax))$/

const isSame = (a: Field, b: Field) => a.column === b.column || noCase(a.label) === noCase(b.label)

const checkDistinct = (fields: ReadonlyArray<Field>) =>
  Either.all(
    fields.map((field) =>
      check(
        fields.filter((other) => isSame(field, other)).length === 1,
        `The field ${field.name} is repeated.`,
      ),
    ),
  )

const refersTo = ({ file }: Names, { parent }: Field) =>
  Option.exists(parent, (it) => it.file === file)

const checkField = ({ names, within }: Blueprint, field: Field) =>
  Either.all([
    check(
      !reserved.test(field.column) && !(Option.isSome(within) && field.column === "created_by"),
      `The name ${field.name} is reserved, so give that field another.`,
    ),
    // Postgres would cut a longer name of a constraint short, and its error would go unrecognised.
    check(
      `${names.table}_${field.column}_check`.length <= 63,
      `Give the field ${field.name} a shorter name.`,
    ),
    check(
      field.optional || field.type !== "ref" || !refersTo(names, field),
      `Make ${field.name} optional, since the first ${names.label} has no other to refer to.`,
    ),
    checkDistinct(field.cells),
  ])

const checkWhole = ({ names, fields, visibleTo, within }: Blueprint) => {
  const namesOne = (option: Option.Option<string>, fits: (field: Field) => boolean) =>
    !Option.exists(option, (name) => !fields.some((field) => field.name === name && fits(field)))
  const states = fields.filter(({ type }) => type === "state")
  return Either.all([
    checkDistinct(fields),
    check(states.length <= 1, "A feature has one state, so make the others a choice."),
    check(
      fields.some(({ type, name }) => type !== "state" && !Option.contains(within, name)),
      "Give the feature a field beside its state or parent, for its form to ask for.",
    ),
    check(
      namesOne(visibleTo, ({ type }) => type === "staff"),
      "Follow --visible-to with a staff field, as in ownerId:staff --visible-to ownerId.",
    ),
    check(
      namesOne(within, (it) => it.type === "ref" && !it.optional && !refersTo(names, it)),
      "Follow --within with a required ref to another feature, as in bookId:ref=book --within bookId.",
    ),
  ])
}

/** A name may be several words, unless fields follow it. With none, it has a name and notes. */
export const parseBlueprint = (args: ReadonlyArray<string>): Parsed<Blueprint> =>
  Either.gen(function* () {
    const { words, plural, visibleTo, within } = yield* parseScaffoldArguments(args)
    const [name, specs] = Boolean.match(words.join().includes(":"), {
      onTrue: () => [words.slice(0, 1), words.slice(1)],
      onFalse: () => [words, ["name:text", "notes:text:optional"]],
    })
    const names = yield* parseName(name.join(" "), plural)
    const blueprint = { names, fields: yield* parseFields(specs), visibleTo, within }
    yield* Either.all(blueprint.fields.map((field) => checkField(blueprint, field)))
    yield* checkWhole(blueprint)
    return blueprint
  })
