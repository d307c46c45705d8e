import { camelCase, noCase, sentenceCase } from "change-case"
import { Array, Either, Option, String } from "effect"
import { BadArgumentError, insist } from "../command.ts"
import { type Names, parseName } from "./names.ts"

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
] as const

const types = [...plainTypes, "choice", "choices", "ref"] as const

export type FieldType = (typeof types)[number]

/** One `name:type[:optional][:unique]` of the command line. */
export interface Field {
  readonly name: string
  readonly column: string
  readonly label: string
  readonly type: FieldType
  readonly optional: boolean
  readonly unique: boolean
  /** Of a `choice` or `choices`. */
  readonly options: ReadonlyArray<string>
  /** Of a `ref`. */
  readonly parent: Option.Option<Names>
}

type Parsed<A> = Either.Either<A, BadArgumentError>

const check = (holds: boolean, advice: string) =>
  insist(
    () => holds,
    () => advice,
  )(holds)

// Every record's table has the first of these, and Postgres gives each table the last six.
const reserved =
  /^(id|version|details|createdAt|updatedAt|fingerprint|batchKey|searchText|sortedBy|newest|tableoid|ctid|[cx]m(in|ax))$/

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
    check(
      !reserved.test(name) && !(name in Object.prototype),
      `The name ${name} is reserved, so give that field another.`,
    ),
  ])

const parseType = (name: string, word: string): Parsed<FieldType> =>
  Either.fromOption(
    Array.findFirst(types, (type) => type === word),
    () =>
      new BadArgumentError({
        message: `The field ${name} needs one of these types, not "${word}": ${plainTypes.join(", ")}, choice=A,B, choices=A,B or ref=<feature>.`,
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

const parseParent = (name: string, feature: string) =>
  check(feature !== "", `Say what ${name} refers to, as in ref=author.`).pipe(
    Either.flatMap(() => parseName(feature)),
    Either.map((parent) => ({
      parent: Option.some(parent),
      label: sentenceCase(name.replace(/(?<=.)I[dD]$/, "")),
    })),
  )

const parseArgument = (name: string, type: FieldType, argument: string): Parsed<Partial<Field>> => {
  const parsers: Partial<Record<FieldType, typeof parseOptions | typeof parseParent>> = {
    choice: parseOptions,
    choices: parseOptions,
    ref: parseParent,
  }
  return (
    parsers[type]?.(name, argument) ??
    Either.map(check(argument === "", `The type ${type} of ${name} takes no "=".`), () => ({}))
  )
}

const parseField = (spec: string): Parsed<Field> =>
  Either.gen(function* () {
    const [name = "", typed = "", ...modifiers] = spec.split(":")
    const [word = "", ...argument] = typed.split("=")
    const [unknown] = Array.difference(modifiers, ["optional", "unique"])
    const unique = modifiers.includes("unique")

    yield* checkName(name)
    yield* check(typed !== "", `Give the field ${name} a type, as in ${name}:text.`)
    const type = yield* parseType(name, word)
    yield* check(
      unknown === undefined,
      `The field ${name} can be optional or unique, not "${unknown ?? ""}".`,
    )
    yield* check(
      !unique || !["boolean", "choice", "choices"].includes(type),
      `The field ${name} has too few values to be unique.`,
    )
    return {
      name,
      column: String.camelToSnake(name),
      label: sentenceCase(name),
      type,
      optional: modifiers.includes("optional"),
      unique,
      options: [],
      parent: Option.none(),
      ...(yield* parseArgument(name, type, argument.join("="))),
    }
  })

const checkAmong = (fields: ReadonlyArray<Field>, feature: Names) => (field: Field) =>
  Either.all([
    check(
      fields.filter(
        ({ name, label }) => name === field.name || noCase(label) === noCase(field.label),
      ).length === 1,
      `The field ${field.name} is repeated.`,
    ),
    // Postgres would cut a longer name of a constraint short, and its error would go unrecognised.
    check(
      `${feature.table}_${field.column}_check`.length <= 63,
      `Give the field ${field.name} a shorter name.`,
    ),
    check(
      field.optional || !Option.exists(field.parent, ({ file }) => file === feature.file),
      `Make ${field.name} optional, since the first ${feature.label} has no other to refer to.`,
    ),
  ])

/** With none given, a feature has a name and notes. */
export const parseFields = (
  feature: Names,
  specs: ReadonlyArray<string>,
): Parsed<ReadonlyArray<Field>> =>
  Either.gen(function* () {
    const given = Array.match(specs, {
      onEmpty: () => ["name:text", "notes:text:optional"],
      onNonEmpty: Array.fromIterable,
    })
    const fields = yield* Either.all(given.map(parseField))
    yield* Either.all(fields.map(checkAmong(fields, feature)))
    return fields
  })
