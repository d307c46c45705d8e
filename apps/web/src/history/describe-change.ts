import type { FieldChange } from "@app/domain/history/record-history"
import { Array, Match, Option, Predicate, Record, Schema } from "effect"
import type { ReactNode } from "react"
import type { StoredField } from "../reading/view.ts"
import { formatFlag, formatNumber } from "../ui/format.ts"

/** The record's view, and one for each group of fields inside it. */
export type Views = ReadonlyArray<{ readonly stored: Readonly<Record<string, StoredField>> }>

export interface DescribedChange {
  readonly label: string
  readonly before: Option.Option<ReactNode>
  readonly after: Option.Option<ReactNode>
}

const parseJson = Schema.decodeOption(Schema.parseJson())

const asStored = (value: unknown): string =>
  Match.value(value).pipe(
    Match.when(Predicate.isNull, () => "None"),
    Match.when(Predicate.isNumber, formatNumber),
    Match.when(Predicate.isBoolean, formatFlag),
    Match.when(Match.instanceOfUnsafe(globalThis.Array), (list) => list.map(asStored).join("\n")),
    Match.when(Predicate.isRecord, (group) =>
      Object.entries(group)
        .map(([name, part]) => `${name}: ${asStored(part)}`)
        .join(", "),
    ),
    Match.orElse(String),
  )

/** The history outlives the code, so a field or a value that no view knows is shown as it was stored. */
export const describeChange = (change: FieldChange, views: Views): DescribedChange => {
  const name = change.field.slice(change.field.lastIndexOf(".") + 1)
  const field = Array.findFirst(views, ({ stored }) => Record.get(stored, name))
  const show = (value: unknown) =>
    field.pipe(
      Option.flatMap(({ format }) => format(value)),
      Option.getOrElse(() => asStored(value)),
    )
  return {
    label: Option.match(field, { onNone: () => change.field, onSome: ({ label }) => label }),
    before: change.before.pipe(Option.flatMap(parseJson), Option.map(show)),
    after: change.after.pipe(Option.flatMap(parseJson), Option.map(show)),
  }
}
