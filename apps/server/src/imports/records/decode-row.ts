import {
  Array,
  Boolean,
  type DateTime,
  Effect,
  Either,
  Option,
  ParseResult,
  Record,
  type Schema,
  String,
} from "effect"
import { createHash } from "node:crypto"
import { problemsIn } from "../../http/decode-payload.ts"
import type { Problem } from "../importer.ts"
import type { Layout } from "../reading/layout.ts"
import type { Row } from "../reading/row.ts"
import { valueByType } from "./cell-values.ts"
import type { Find } from "./parents.ts"
import type { RecordField } from "./record-fields.ts"

export const isAttachment = ({ parent }: RecordField): boolean => parent === "_files"

const uuidFrom = (text: string) =>
  createHash("sha256")
    .update(text)
    .digest("hex")
    .replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5")

/** A row with no ID gets one from its file and its line, so the same file adds nothing twice. */
export const idOf = ({ cells, line }: Row, { checksum = "" }: Layout, into: string): string =>
  Option.match(Option.filter(Record.get(cells, "id"), String.isNonEmpty), {
    onSome: String.toLowerCase,
    onNone: () => uuidFrom(`${into} ${checksum} ${line}`),
  })

export type Decoded<A> = Either.Either<A, ReadonlyArray<Problem>>

interface Decoding<A, I> {
  readonly New: Schema.Schema<A, I>
  readonly fields: ReadonlyArray<RecordField>
  readonly zone: DateTime.TimeZone
  readonly rules: (record: A) => ReadonlyArray<Problem>
}

const whyNotBlank = (field: RecordField) =>
  Boolean.match(isAttachment(field), {
    onTrue: () => "It needs an attachment, which a file can't carry.",
    onFalse: () => "Fill this in.",
  })

/** Holds a row to the schema of the form, and to the feature's rules. */
export const rowDecoder = <A, I>({
  New,
  fields,
  zone,
  rules,
}: Decoding<A, I>): ((
  row: Row,
  id: string,
  findIn: (field: RecordField) => Find,
) => Effect.Effect<Decoded<A>>) => {
  const decode = ParseResult.decodeUnknown(New, { errors: "all" })
  // A path such as `details.lines.0.price` is in the column `lines`.
  const problemAt = ({ field, message }: { field: string; message: string }): Problem => ({
    column: /^[^.]+/.exec(field.replace(/^details(\.|$)/, ""))?.[0] ?? "row",
    message,
  })

  return Effect.fnUntraced(function* (row, id, findIn) {
    const cells: Row["cells"] = { ...row.cells, id }
    const [unread, values] = Array.partitionMap(fields, (field) =>
      Option.match(Option.filter(Record.get(cells, field.name), String.isNonEmpty), {
        onNone: () => Either.fromOption(field.blank, () => whyNotBlank(field)),
        onSome: (text) => valueByType[field.type](text, field, { zone, find: findIn(field) }),
      }).pipe(
        Either.mapBoth({
          onLeft: (message): Problem => ({ column: field.name, message }),
          onRight: (value) => ({ field, value }),
        }),
      ),
    )
    const [beside, details] = Array.partition(values, ({ field }) => field.isDetail)
    const byName = (some: typeof values) =>
      Object.fromEntries(some.map((it) => [it.field.name, it.value]))
    const decoded = yield* Effect.either(decode({ ...byName(beside), details: byName(details) }))
    return Either.match(decoded, {
      onLeft: (issue) => Either.left([...unread, ...problemsIn(issue).map(problemAt)]),
      onRight: (record) =>
        Array.match([...unread, ...rules(record)], {
          onEmpty: () => Either.right(record),
          onNonEmpty: Either.left,
        }),
    })
  })
}
