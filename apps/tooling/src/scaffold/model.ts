import { pascalCase } from "change-case"
import { Array, Boolean, Option } from "effect"
import type { Blueprint } from "./blueprint.ts"
import { snippetsOf } from "./field-types.ts"
import type { Field, FieldType } from "./fields.ts"
import { indexesFor } from "./indexes.ts"
import type { Names } from "./names.ts"
import { showingOf } from "./showing.ts"
import { sqlName, sqlText } from "./sql-words.ts"

const newest = { name: "newest", column: "newest" }

const ranges = ["integer", "decimal", "money", "date", "datetime"] as const

// By sound, as near as spelling tells: an order and an hour, but a user.
const articleFor = (noun: string) =>
  Boolean.match(/^([aeio]|u(?!ni|s[ae]|ti)|hour)/.test(noun), {
    onTrue: () => "an",
    onFalse: () => "a",
  })

const isOf =
  (...types: Array<FieldType>) =>
  ({ type }: Pick<Field, "type">) =>
    types.includes(type)

/** The field that names a record: the first that can, of the kind that does it best. */
const titleAmong = (fields: ReadonlyArray<Field>) => {
  const required = fields.filter(({ optional }) => !optional)
  return (
    required.find(isOf("text")) ??
    required.find(isOf("email", "phone")) ??
    required.filter(isOf("integer")).find(({ unique }) => unique) ??
    required.find(isOf("date", "datetime"))
  )
}

const describe = (feature: Names, field: Field, isTitle: boolean) => {
  const noun = field.label.toLowerCase()
  const demoName = Boolean.match(isTitle, { onTrue: () => feature.label, onFalse: () => noun })
  const snippets = snippetsOf(field, demoName)
  const [element, ...props] = snippets.input.split(" ")
  const parent = Option.getOrUndefined(field.parent)
  return {
    ...field,
    ...snippets,
    ...showingOf(field),
    parent,
    noun,
    isTitle,
    element,
    props: props.join(" "),
    is: { [field.type]: true },
    isText: isOf("text", "longtext", "email", "phone")(field),
    isRange: isOf(...ranges)(field),
    literals: field.options.map((option) => JSON.stringify(option)).join(", "),
    isSorted: isOf("text", "email", "choice", ...ranges)(field),
    isOwnKind: parent?.file === feature.file,
    sourcePath: `../${parent?.folder ?? ""}/${parent?.sourceFile ?? ""}`.replace(
      `../${feature.folder}/`,
      "./",
    ),
    Name: pascalCase(field.label, { mergeAmbiguousCharacters: true }),
    sqlName: sqlName(field.column),
    enter: snippets.enter(`details.${field.name}`),
  }
}

/** All that the templates know of a feature. */
export const modelOf = ({ names, fields: given }: Blueprint): object => {
  const fields = given.map((field) => describe(names, field, field === titleAmong(given)))
  const title = fields.find(({ isTitle }) => isTitle)
  const searched = fields.filter((field) => field.searched !== undefined)
  const refs = fields.filter(({ parent }) => parent !== undefined)
  const parents = Array.dedupeWith(refs, (a, b) => a.parent?.file === b.parent?.file)
  const listed = fields.filter(({ isTitle, type }) => !isTitle && type !== "longtext")
  const uniques = fields.filter(({ unique }) => unique)
  const outsideRefs = refs.filter(({ isOwnKind }) => !isOwnKind)
  const sortedBy = fields.find(({ isTitle, isText }) => isTitle && isText) ?? newest
  const filtered = fields.filter(({ isText }) => !isText)
  const sorted = fields.filter(({ isSorted }) => isSorted)
  return {
    ...names,
    a: articleFor(names.label),
    fields,
    title,
    searched,
    refs,
    parents,
    outsideRefs,
    outsideParents: parents.filter(({ isOwnKind }) => !isOwnKind),
    uniques,
    fieldErrors: [
      ...uniques.map(({ Name }) => `${names.Entity}${Name}TakenError`),
      ...refs.map(({ Name }) => `${names.Entity}${Name}MissingError`),
    ],
    sortedBy,
    filtered,
    sorted,
    choices: fields.filter(isOf("choice", "choices")),
    indexes: indexesFor({ filtered, sorted, usualOrder: sortedBy.column }),
    rpcArgument: Array.match(outsideRefs, { onEmpty: () => "", onNonEmpty: () => "rpc" }),
    columns: listed.slice(0, 4),
    showsDetails: title !== undefined || listed.length > 0,
    summarised: listed.filter(({ isOwnKind }) => !isOwnKind).slice(0, 3),
    // A list that the plural alone wouldn't explain is headed by its field.
    childLists: refs.map((ref) => ({
      ...ref,
      heading: Boolean.match(parents.includes(ref) && !ref.isOwnKind, {
        onTrue: () => names.Labels,
        onFalse: () => `${names.Labels} with this as ${ref.noun}`,
      }),
    })),
    hasMoment: fields.some(isOf("datetime")),
    entersDetails: fields.some(({ enter }) => enter.includes("details.")),
    searchedSql: sqlText(searched.map((field) => field.searched).join(", ")),
    searchedWords: new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
      searched.map(({ noun }) => noun),
    ),
    // The last demo record shows how an empty field looks.
    demo: [0, 1, 2].map((index) =>
      fields.map(({ name, demo, optional, isOwnKind }) => ({
        name,
        value: demo[index],
        isAbsent: isOwnKind || (optional && index === 2),
      })),
    ),
  }
}
