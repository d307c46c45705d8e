import type { FileField } from "@app/domain/imports/columns"
import { Array, Match, Option, Predicate, Record, Schema, SchemaAST, String } from "effect"
import type { Column } from "../../records/catalog.ts"

type AST = SchemaAST.AST

/** A field of a record, as a column of a file. */
export interface RecordField extends FileField {
  readonly type: "text" | "number" | "decimal" | "boolean" | "choice" | "moment" | "json" | "link"
  /** Whether it holds several choices or links. */
  readonly isMany: boolean
  readonly isDetail: boolean
  /** What an empty cell stands for. `None` when the field needs a value. */
  readonly blank: Option.Option<unknown>
  /** The table that a link leads to. */
  readonly parent: string
}

const propertiesOf: (ast: AST) => ReadonlyArray<SchemaAST.PropertySignature> =
  Match.type<AST>().pipe(
    Match.tag("TypeLiteral", ({ propertySignatures }) => propertySignatures),
    Match.tag("Refinement", "Transformation", ({ from }) => propertiesOf(from)),
    Match.orElse(() => []),
  )

const literalsIn: (ast: AST) => ReadonlyArray<string> = Match.type<AST>().pipe(
  Match.tag("Literal", ({ literal }) => [literal].filter(Predicate.isString)),
  Match.tag("Union", ({ types }) => types.flatMap(literalsIn)),
  Match.tag("TupleType", ({ rest }) => rest.flatMap(({ type }) => literalsIn(type))),
  Match.orElse(() => []),
)

const keepsLineBreaks = (ast: AST) => {
  const schema = Schema.make<unknown>(ast)
  const lines = "A first line.\nAnd a second."
  return Schema.decodeOption(schema)(lines).pipe(
    Option.flatMap(Schema.encodeOption(schema)),
    Option.contains<unknown>(lines),
  )
}

interface Traits {
  /** The type of its column, without the `[]` of an array. */
  readonly sql: string
  readonly isLink: boolean
  readonly isChoice: boolean
  readonly takesNumbers: boolean
  readonly takesText: boolean
  readonly isLong: boolean
}

const typeOf = Match.type<Traits>().pipe(
  Match.withReturnType<Pick<RecordField, "type" | "kind">>(),
  Match.when({ isLink: true }, () => ({ type: "link", kind: "text" })),
  Match.when({ isChoice: true }, () => ({ type: "choice", kind: "text" })),
  Match.when({ sql: "boolean" }, () => ({ type: "boolean", kind: "text" })),
  Match.when({ takesNumbers: true }, () => ({ type: "number", kind: "number" })),
  Match.when({ takesText: false }, () => ({ type: "json", kind: "lines" })),
  Match.when({ sql: "numeric" }, () => ({ type: "decimal", kind: "number" })),
  Match.when({ sql: "date" }, () => ({ type: "text", kind: "date" })),
  Match.when({ sql: "timestamp with time zone" }, () => ({ type: "moment", kind: "moment" })),
  Match.when({ isLong: true }, () => ({ type: "text", kind: "lines" })),
  Match.orElse(() => ({ type: "text", kind: "text" })),
)

/** `authorId` is "Author", and `dueOn` "Due on". */
const labelFor = (name: string) =>
  String.capitalize(
    name
      .replace(/^id$/, "ID")
      .replace(/(?<=.)Id(s?)$/, "$1")
      .replace(/(?<=[a-z\d])[A-Z]+/g, (start) => ` ${start.replace(/^.$/, String.toLowerCase)}`),
  )

/**
 * The columns of a record's file: its ID, its details, and what else `New` has. The schema tells
 * what each takes, and the table what it refers to.
 */
export const recordFieldsOf = (
  New: AST,
  columns: ReadonlyArray<Column>,
  labels: Readonly<Record<string, string>>,
): ReadonlyArray<RecordField> => {
  const toField =
    (isDetail: boolean) =>
    (property: SchemaAST.PropertySignature): RecordField => {
      const name = property.name.toString()
      const column = columns.find(({ field }) => field === name)
      const encoded = SchemaAST.encodedAST(property.type)
      const takes = Schema.is(Schema.make(encoded))
      const parent = Option.getOrUndefined(column?.foreignKey ?? Option.none())?.parent ?? ""
      const options = literalsIn(encoded)
      return {
        ...typeOf({
          sql: column?.type.replace("[]", "") ?? "text",
          isLink: parent !== "",
          isChoice: options.length > 0,
          takesNumbers: takes(0),
          takesText: takes(""),
          isLong: keepsLineBreaks(property.type),
        }),
        name,
        label: Option.getOrElse(Record.get(labels, name), () => labelFor(name)),
        options: [...options, ...["Yes", "No"].filter(() => takes(true))],
        isMany: takes([]),
        isDetail,
        blank: Array.findFirst([undefined, null, [], false], takes),
        parent,
      }
    }
  return propertiesOf(New).flatMap((property) =>
    Match.value(property.name).pipe(
      Match.when("details", () => propertiesOf(property.type).map(toField(true))),
      Match.orElse(() => [toField(false)(property)]),
    ),
  )
}
