import { Array, Boolean, Option } from "effect"
import type { Blueprint } from "./blueprint.ts"
import { type FieldModel, fieldModelOf, isOf } from "./field-model.ts"
import type { Field } from "./fields.ts"
import { indexesFor } from "./indexes.ts"
import type { Names } from "./names.ts"
import { sqlText } from "./sql-words.ts"
import { movesAmong } from "./states.ts"

const newest = { name: "newest", column: "newest" }

// By sound, as near as spelling tells: an order and an hour, but a user.
const articleFor = (noun: string) =>
  Boolean.match(/^([aeio]|u(?!ni|s[ae]|ti)|hour)/.test(noun), {
    onTrue: () => "an",
    onFalse: () => "a",
  })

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

const prepositions: Record<string, string> = { refs: "among" }

const emptyValues: Record<string, string> = { refs: "[]" }

const permissionsOf = ({ permissionPrefix }: Names) => ({
  read: `${permissionPrefix}read`,
  edit: `${permissionPrefix}edit`,
  delete: `${permissionPrefix}delete`,
})

/** The fields that refer to other features' records, to members or to files. */
const linksAmong = (names: Names, fields: ReadonlyArray<FieldModel & { isWithin: boolean }>) => {
  const links = fields.filter(isOf("ref", "refs", "staff", "file"))
  const refs = fields.filter(({ parent }) => parent !== undefined)
  const parents = Array.dedupeWith(refs, (a, b) => a.parent?.file === b.parent?.file)
  const outsideLinks = links.filter(({ isOwnKind }) => !isOwnKind)
  // A list that the plural alone wouldn't explain is headed by its field.
  const isPlain = (ref: FieldModel) =>
    !ref.isOwnKind &&
    (refs.find((it) => it.isWithin && it.parent?.file === ref.parent?.file) ??
      refs.find((it) => it.parent?.file === ref.parent?.file)) === ref
  return {
    links,
    refs,
    parents,
    outsideLinks,
    outsideParents: parents.filter(({ isOwnKind }) => !isOwnKind),
    hasTree: fields.some(({ isTree }) => isTree),
    hasSeveral: fields.some(isOf("refs")),
    hasStaff: fields.some(isOf("staff")),
    choosesParents: outsideLinks.some((it) => it.type !== "file"),
    rpcArgument: Array.match(
      outsideLinks.filter(({ type, unique }) => !(type === "staff" && unique)),
      { onEmpty: () => "", onNonEmpty: () => "rpc" },
    ),
    childLists: refs
      .filter(({ isWithin }) => !isWithin)
      .map((ref) => ({
        ...ref,
        heading: Boolean.match(isPlain(ref), {
          onTrue: () => names.Labels,
          onFalse: () => `${names.Labels} with this ${prepositions[ref.type] ?? "as"} ${ref.noun}`,
        }),
      })),
  }
}

/** What the list is searched, filtered and sorted by, and what it shows. */
const listOf = (all: ReadonlyArray<FieldModel>) => {
  const searched = all.filter((field) => field.searched !== undefined)
  const sortedBy = all.find(({ isTitle, isText }) => isTitle && isText) ?? newest
  const filtered = all.filter((field) => !field.isText && !isOf("file", "rows")(field))
  const sorted = all.filter(({ isSorted }) => isSorted)
  const listed = all.filter((it) => !it.isTitle && !isOf("longtext", "file", "rows", "state")(it))
  return {
    searched,
    sortedBy,
    filtered,
    sorted,
    indexes: indexesFor({ filtered, sorted, usualOrder: sortedBy.column }),
    columns: listed.slice(0, 4),
    showsDetails: all.some(({ isTitle }) => isTitle) || listed.length > 0,
    summarised: listed.filter((it) => !it.isOwnKind && it.type !== "refs").slice(0, 3),
    searchedSql: sqlText(searched.map((field) => field.searched).join(", ")),
    searchedWords: new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
      searched.map(({ noun }) => noun),
    ),
  }
}

/** The last record shows how an empty field looks. None can refer to an earlier one of its kind. */
const demoValueOf = ({ type, demo, optional, isOwnKind }: FieldModel, index: number) =>
  Boolean.match(isOwnKind || (optional && index === 2), {
    onTrue: () => emptyValues[type] ?? "null",
    onFalse: () => demo[index],
  })

/** All that the templates know of a feature. `fields` are its details, and `all` has its state too. */
export const modelOf = ({ names, ...asked }: Blueprint): object => {
  const all = asked.fields.map((field) => ({
    ...fieldModelOf(names, field, field === titleAmong(asked.fields)),
    isWithin: Option.contains(asked.within, field.name),
    moves: movesAmong(field.options),
  }))
  const fields = all.filter(({ type }) => type !== "state")
  const state = all.find(isOf("state"))
  const within = all.find(({ isWithin }) => isWithin)
  const inputs = fields.filter(({ isWithin }) => !isWithin)
  const uniques = fields.filter(({ unique }) => unique)
  const links = linksAmong(names, fields)
  const withCells = all.flatMap((field) => [field, ...(field.rows?.cells ?? [])])
  return {
    ...names,
    ...links,
    ...listOf(all),
    a: articleFor(names.label),
    may: permissionsOf(within?.parent ?? names),
    all,
    fields,
    inputs,
    unasked: Array.difference(all, inputs),
    state,
    within,
    uniques,
    visibleTo: all.find(({ name }) => Option.contains(asked.visibleTo, name)),
    title: fields.find(({ isTitle }) => isTitle),
    soleText: inputs.find(({ isText }) => isText && inputs.length === 1),
    groups: fields.filter(isOf("rows")),
    choices: withCells.filter(isOf("choice", "choices", "state")),
    fieldErrors: [
      ...uniques.map(({ Name }) => `${names.Entity}${Name}TakenError`),
      ...links.links.map(({ Name }) => `${names.Entity}${Name}MissingError`),
    ],
    several: fields.filter(isOf("refs")),
    needsFile: fields.some(({ type, optional }) => type === "file" && !optional),
    hasTable: within === undefined || links.childLists.length > 0,
    hasMoment: withCells.some(isOf("datetime")),
    entersDetails: fields.some(({ type, step }) => type === "rows" || step.includes("details.")),
    demo: [0, 1, 2].map((index) =>
      fields.map((field) => ({ name: field.name, value: demoValueOf(field, index) })),
    ),
  }
}
