import { pascalCase } from "change-case"
import { Boolean, Option } from "effect"
import { snippetsOf } from "./field-types.ts"
import type { Field, FieldType } from "./fields.ts"
import type { Names } from "./names.ts"
import { singularOf } from "./plurals.ts"
import { showingOf } from "./showing.ts"
import { sqlName } from "./sql-words.ts"

export const isOf =
  (...types: Array<FieldType>): ((field: Pick<Field, "type">) => boolean) =>
  ({ type }) =>
    types.includes(type)

const ranges = ["integer", "decimal", "money", "date", "datetime"] as const

const isText = isOf("text", "longtext", "email", "phone")

const pascal = (words: string) => pascalCase(words, { mergeAmbiguousCharacters: true })

// The templates have their own use for a feature's name with one of these after it.
const takenEndings = /^(Id|Ref|Update|Move|Form|Fields|Search|Query|Page|Table|Service|StateBar)$/

/** The name of a choice's, a state's or a row's schema. */
const typeName = (owner: string, noun: string) =>
  owner + pascal(noun).replace(takenEndings, "$&Value")

/** The field's whole schema, as its struct declares it. */
const declarationOf = (field: Field, schema: string, Type: string) => {
  const named: Partial<Record<FieldType, string>> = {
    choice: Type,
    choices: `someOf(...${Type}.literals)`,
    rows: `Schema.Array(${Type})`,
  }
  const value = named[field.type] ?? schema
  const optional = Boolean.match(isText(field), {
    onTrue: () => "optionalText",
    onFalse: () => "Schema.OptionFromNullOr",
  })
  return Boolean.match(field.optional, {
    onTrue: () => `${optional}(${value})`,
    onFalse: () => value,
  })
}

const missing: Partial<Record<FieldType, string>> = {
  staff: "There is no such active member. Choose another.",
  file: "This file can't be attached. Upload it again.",
}

const wireTypes: Partial<Record<FieldType, string>> = {
  integer: "number",
  boolean: "boolean",
  choices: "ReadonlyArray<string>",
  refs: "ReadonlyArray<string>",
}

/** `owner` is the name of the schema that holds it, and `demoName` what the demo calls its text. */
const describeValue = (feature: Names, field: Field, owner: string, demoName: string) => {
  const snippets = snippetsOf(field, demoName)
  const [element, ...props] = snippets.input.split(" ")
  const parent = Option.getOrUndefined(field.parent)
  const isOwnKind = parent?.file === feature.file
  const Type = typeName(owner, field.label)
  return {
    ...field,
    ...snippets,
    ...showingOf(field),
    parent,
    element,
    Type,
    isOwnKind,
    noun: field.label.toLowerCase(),
    props: props.join(" "),
    declared: declarationOf(field, snippets.schema, Type),
    missing: missing[field.type] ?? `There is no such ${parent?.label ?? ""}. Choose another.`,
    wireType: wireTypes[field.type] ?? "string",
    is: { [field.type]: true },
    isText: isText(field),
    isRange: isOf(...ranges)(field),
    isSorted: isOf("text", "email", "choice", "state", ...ranges)(field),
    isTree: isOwnKind && field.type === "ref",
    literals: field.options.map((option) => JSON.stringify(option)).join(", "),
    sourcePath: `../${parent?.folder ?? ""}/${parent?.sourceFile ?? ""}`.replace(
      `../${feature.folder}/`,
      "./",
    ),
    pagePath: `/${parent?.folder ?? ""}/$${parent?.idParam ?? ""}`,
    Name: pascal(field.label),
    sqlName: sqlName(field.column),
  }
}

const describeRows = (feature: Names, field: Field) => {
  const rowNoun = singularOf(field.label.toLowerCase())
  const Type = typeName(feature.Entity, rowNoun)
  const cells = field.cells.map((cell) => ({
    ...describeValue(feature, cell, Type, cell.label.toLowerCase()),
    isCell: true,
  }))
  const oneRow = (valueOf: (cell: (typeof cells)[number]) => string | undefined) =>
    `[{ ${cells.map((cell) => `${cell.name}: ${valueOf(cell) ?? ""}`).join(", ")} }]`
  const row = Type.replace(feature.Entity, feature.entity)
  return {
    Type,
    row,
    rowNoun,
    cells: cells.map((cell) => ({
      ...cell,
      step: cell
        .enter(`details.${field.name}[0].${cell.name}`)
        .replace("(page,", `(${field.name}Row,`),
    })),
    declared: declarationOf(field, "", Type),
    demo: [0, 1, 2].map((index) => oneRow(({ demo }) => demo[index])),
    sample: oneRow(({ sample }) => sample),
    format: `showRows(${feature.entity}Labels.${field.name}, ${row}View)`,
  }
}

const describe = (feature: Names, field: Field, isTitle: boolean) => {
  const demoName = Boolean.match(isTitle, {
    onTrue: () => feature.label,
    onFalse: () => field.label.toLowerCase(),
  })
  const value = describeValue(feature, field, feature.Entity, demoName)
  const rows = [field].filter(isOf("rows")).map((it) => describeRows(feature, it))
  return {
    ...value,
    isTitle,
    step: value.enter(`details.${field.name}`),
    rows: rows[0],
    ...rows[0],
  }
}

/** All that the templates know of a field. */
export type FieldModel = ReturnType<typeof describe>

export const fieldModelOf: (feature: Names, field: Field, isTitle: boolean) => FieldModel = describe
