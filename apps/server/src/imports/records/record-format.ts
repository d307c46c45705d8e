import { Array, Option } from "effect"
import { fieldTitled, guessByTitle, type FileFormat } from "../reading/file-format.ts"
import { isAttachment } from "./decode-row.ts"
import { isId } from "./parents.ts"
import type { RecordField } from "./record-fields.ts"

/** A column is known by its field's name or label. */
export const recordFormat = (all: ReadonlyArray<RecordField>): FileFormat => {
  const fields = all.filter((field) => !isAttachment(field))
  return {
    fields,
    meaningOf: (title) => Option.fromNullable(fieldTitled(fields)(title)?.name),
    fewestTitles: 1,
    guess: ({ free }) => ({
      columns: {
        ...guessByTitle(fields, free),
        // Another system's IDs are left out.
        ...guessByTitle(
          fields.filter(({ name }) => name === "id"),
          free.filter(({ example }) => example === "" || isId(example)),
        ),
      },
      required: fields
        .filter(({ name, blank }) => name !== "id" && Option.isNone(blank))
        .map(({ name }) => name),
    }),
  }
}

const and = new Intl.ListFormat("en")

/** Says how the less obvious fields are written, and what a file can't carry. */
export const descriptionOf = (fields: ReadonlyArray<RecordField>): string => {
  const about = (is: (field: RecordField) => boolean, say: (labels: string) => string) =>
    Array.match(fields.filter(is), {
      onEmpty: () => [],
      onNonEmpty: (some) => [say(and.format(some.map(({ label }) => label)))],
    })
  return [
    ...about(
      (it) => it.type === "link" && it.parent !== "staff" && !isAttachment(it),
      (labels) => `Give ${labels} by ID or by name, and import those first.`,
    ),
    ...about(
      ({ parent }) => parent === "staff",
      (labels) => `Give ${labels} by email.`,
    ),
    ...about(
      ({ type }) => type === "json",
      (labels) => `Give ${labels} as JSON, as an export does.`,
    ),
    ...about(isAttachment, (labels) => `A file can't carry attachments, so it has no ${labels}.`),
    "A record's history, author and time of creation aren't carried over.",
  ].join(" ")
}
