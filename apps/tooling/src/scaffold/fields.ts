import { camelCase, sentenceCase } from "change-case"
import { Array, Either, Option } from "effect"
import { BadArgumentError } from "../command.ts"
import { check, type Parsed } from "./check.ts"
import { formsOf, type Names, parseLabel } from "./names.ts"
import { pluralOf } from "./plurals.ts"
import { columnOf } from "./sql-words.ts"

const plainTypes = [
  "text",
  "longtext",
  "email",
  "phone",
  "integer",
  "decimal",
  "money",
  "boolean",
  "date",
  "datetime",
  "staff",
  "file",
] as const

const types = [...plainTypes, "choice", "choices", "state", "ref", "refs"] as const

/** Nobody writes `rows`: it is what `lines.price` makes of `lines`. */
export type FieldType = (typeof types)[number] | "rows"

/** One `name:type[:optional][:unique]` of the command line. */
export interface Field {
  readonly name: string
  readonly column: string
  readonly label: string
  readonly type: FieldType
  readonly optional: boolean
  readonly unique: boolean
  /** Of a `choice`, `choices` or `state`. */
  readonly options: ReadonlyArray<string>
  /** Of a `ref` or `refs`. */
  readonly parent: Option.Option<Names>
  /** Of `rows`: the fields of each. */
  readonly cells: ReadonlyArray<Field>
}

const checkName = (name: string) =>
  Either.all([
    check(
      /^[a-z][\w-]*$/i.test(name),
      `Name the field "${name}" with letters and digits, starting with a letter, as in line1:text.`,
    ),
    check(
      /^[a-z][a-zA-Z\d]*$/.test(name),
      `Write the field ${name} as ${camelCase(name, { mergeAmbiguousCharacters: true })}.`,
    ),
    check(!(name in Object.prototype), `The name ${name} is reserved, so give that field another.`),
  ])

const parseType = (name: string, word: string): Parsed<FieldType> =>
  Either.fromOption(
    Array.findFirst(types, (type) => type === word),
    () =>
      new BadArgumentError({
        message: `The field ${name} needs one of these types, not "${word}": ${plainTypes.join(", ")}, choice=A,B, choices=A,B, state=A,B, ref=<feature> or refs=<feature>.`,
      }),
  )

const parseOptions = (name: string, list: string) => {
  const options = list.split(",").map((option) => option.trim().normalize("NFC"))
  return Either.all([
    check(!options.includes(""), `List the options of ${name}, as in choice=Paper,Audio.`),
    check(Array.dedupe(options).length === options.length, `The field ${name} repeats an option.`),
    // They are written into SQL, which stands in a template literal.
    check(
      !/[\p{Cc}`\\]|\$\{/u.test(list),
      `An option of ${name} can't hold a backtick, a backslash, "\${" or a control character.`,
    ),
  ]).pipe(Either.map(() => ({ options })))
}

const parseStates = (name: string, list: string) =>
  check(list.includes(","), `List two or more states of ${name}, as in state=Open,Done.`).pipe(
    Either.flatMap(() => parseOptions(name, list)),
  )

const parseParent = (name: string, feature: string) =>
  check(feature !== "", `Say what ${name} refers to, as in ref=author.`).pipe(
    Either.flatMap(() => parseLabel(feature)),
    Either.map((label) => ({ parent: Option.some(formsOf(label)) })),
  )

const parsers: Partial<Record<FieldType, (name: string, text: string) => Parsed<Partial<Field>>>> =
  {
    choice: parseOptions,
    choices: parseOptions,
    state: parseStates,
    ref: parseParent,
    refs: parseParent,
  }

const parseArgument = (name: string, type: FieldType, argument: string): Parsed<Partial<Field>> =>
  parsers[type]?.(name, argument) ??
  Either.map(check(argument === "", `The type ${type} of ${name} takes no "=".`), () => ({}))

const withoutId = (name: string) => sentenceCase(name.replace(/(?<=.)I[dD]$/, ""))

/** `authorId` is "Author", and `tagIds` is "Tags". */
const labellers: Partial<Record<FieldType, (name: string) => string>> = {
  ref: withoutId,
  staff: withoutId,
  file: withoutId,
  refs: (name) =>
    sentenceCase(name).replace(/^(.+) (ids|i ds)$/, (_, noun: string) => pluralOf(noun)),
}

const neverUnique: Partial<Record<FieldType, string>> = {
  boolean: "has too few values to be unique",
  choice: "has too few values to be unique",
  choices: "has too few values to be unique",
  state: "has too few values to be unique",
  refs: "holds several values, so it can't be unique",
  file: "is a file, which only one record can have, so leave out :unique",
}

/** A field of this name and type that has no modifiers. */
export const plainField = (name: string, type: FieldType): Parsed<Field> =>
  Either.map(checkName(name), () => ({
    name,
    column: columnOf(name),
    label: (labellers[type] ?? sentenceCase)(name),
    type,
    optional: false,
    unique: false,
    options: [],
    parent: Option.none(),
    cells: [],
  }))

export const parseField = (spec: string): Parsed<Field> =>
  Either.gen(function* () {
    const [name = "", typed = "", ...modifiers] = spec.split(":")
    const [word = "", ...argument] = typed.split("=")
    const [unknown] = Array.difference(modifiers, ["optional", "unique"])
    const unique = modifiers.includes("unique")
    const optional = modifiers.includes("optional")

    yield* checkName(name)
    yield* check(typed !== "", `Give the field ${name} a type, as in ${name}:text.`)
    const type = yield* parseType(name, word)
    yield* check(
      unknown === undefined,
      `The field ${name} can be optional or unique, not "${unknown ?? ""}".`,
    )
    yield* check(!unique || !(type in neverUnique), `The field ${name} ${neverUnique[type] ?? ""}.`)
    yield* check(
      !optional || type !== "state",
      `The field ${name} starts at its first state, so it can't be optional.`,
    )
    return {
      ...(yield* plainField(name, type)),
      // `refs` may always be empty, which is all that being optional could mean.
      optional: optional && type !== "refs",
      unique,
      ...(yield* parseArgument(name, type, argument.join("="))),
    }
  })
