// Kept for code that an earlier release scaffolded.
import { Array, DateTime, identity, Option, Predicate, Record, Schema } from "effect"
import type { ReactNode } from "react"
import { stored } from "@app/domain/values/stored"
import type { AnyWords } from "../history/history-words.ts"
import { showMoment } from "./formats.tsx"
import type { AnyRecord, RecordKind } from "./record-kind.ts"

/** @deprecated Use `viewOf` from `reading/view.ts`. */
export interface RecordView<A extends AnyRecord> extends AnyWords {
  readonly kind: RecordKind<A>
  readonly fields: ReadonlyArray<string>
  readonly columns: ReadonlyArray<string>
  /** Each field as the history stores it, so that one format serves both. An absent one is blank. */
  readonly textsOf: (record: A) => Readonly<Record<string, string>>
}

interface Options<A extends AnyRecord, Field extends string> {
  readonly kind: RecordKind<A>
  readonly labels: Readonly<Record<Field, string>>
  readonly formats: Readonly<Partial<Record<Field, (text: string) => ReactNode>>>
  /** The first links to the record's page. */
  readonly columns: Array.NonEmptyReadonlyArray<Field | "createdAt">
}

const textOf = (value: unknown) => Array.ensure(value).filter(Predicate.isNotNull).join(", ")

/** @deprecated Use `viewOf` from `reading/view.ts`. */
export const recordView = <A extends AnyRecord, I extends Readonly<Record<string, unknown>>>(
  details: Schema.Schema<A["details"], I>,
  { kind, labels, formats, columns }: Options<A, NoInfer<keyof I & string>>,
): RecordView<A> => {
  const encode = Schema.encodeSync(stored(details))
  return {
    kind,
    columns,
    fields: Record.keys(labels),
    labels: { ...labels, createdAt: "Created" },
    formats: { ...formats, createdAt: showMoment },
    textsOf: (record) => ({
      ...Record.map(encode(record.details), textOf),
      createdAt: DateTime.formatIso(record.createdAt),
    }),
  }
}

/** @deprecated Use `viewOf` from `reading/view.ts`. */
export const valueOf = <A extends AnyRecord>(
  view: RecordView<A>,
  record: A,
  field: string,
): Option.Option<ReactNode> =>
  Record.get(view.textsOf(record), field).pipe(
    Option.filter((text) => text !== ""),
    Option.map(view.formats[field] ?? identity<string>),
  )
