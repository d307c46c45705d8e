import { MissingColumnsError, type ColumnChoice } from "@app/domain/features/imports/file-errors"
import { AccountField, ImportField } from "@app/domain/features/imports/import-fields"
import type { ReadingOptions } from "@app/domain/features/imports/reading-url-params"
import { clean } from "@app/domain/values/clean"
import { Array, Boolean, Either, Option, Record, Schema } from "effect"
import { requiredAccountColumns } from "../csv/account-columns.ts"
import { requiredColumns } from "../csv/columns.ts"
import { guessColumns, type Column, type Guess, type KnownColumn } from "./guess-columns.ts"
import { namesOf, type Header } from "./header.ts"
import { reportOn, type Layout, type Source } from "./layout.ts"
import { meaningOf, plain } from "./titles.ts"

type Mapped = Column & { readonly field: Option.Option<ImportField> }

const isAccountField = Schema.is(AccountField)

const homeAddress: ReadonlyArray<ImportField> = [
  "address_line1",
  "address_line2",
  "city",
  "postal_code",
]

const known = (columns: ReadonlyArray<Column>): Array<KnownColumn> =>
  Array.filterMap(columns, (column) =>
    Option.map(meaningOf(column.header), (meaning) => ({ ...column, ...meaning })),
  )

const either = new Intl.ListFormat("en", { type: "disjunction" })

const quoted = (headers: ReadonlyArray<string>) => either.format(headers.map((it) => `"${it}"`))

const sentenceAbout = <A>(items: ReadonlyArray<A>, say: (items: ReadonlyArray<A>) => string) =>
  Array.match(items, { onEmpty: () => "", onNonEmpty: (some) => `${say(some)} ` })

interface Doubts {
  readonly unknownHeaders: ReadonlyArray<string>
  readonly missing: ReadonlyArray<ImportField>
  readonly ambiguous: ReadonlyArray<ColumnChoice>
}

const ask = (layout: Layout, examples: ReadonlyArray<string>, doubts: Doubts) => {
  const found = reportOn(layout, examples)
  const headers = Array.difference(layout.headers, found.joinOrder)
  const choices = [...doubts.ambiguous, ...doubts.missing.map((field) => ({ field, headers }))]
  const message =
    sentenceAbout(doubts.unknownHeaders, (it) => `The file has no column ${quoted(it)} to map.`) +
    sentenceAbout(doubts.missing, (it) => `The file has no column named ${either.format(it)}.`) +
    doubts.ambiguous.map((it) => `${it.field} could be ${quoted(it.headers)}. `).join("") +
    "Choose the columns, with map=<header>:<field>."
  return new MissingColumnsError({
    columns: choices.map((it) => it.field),
    choices,
    found,
    message,
  })
}

/** A file of persons may well have a "Status", so it takes our own three titles, or being told. */
const hasAccounts = (free: ReadonlyArray<Column>, given: ReadonlyArray<ImportField>) =>
  given.some(isAccountField) ||
  requiredAccountColumns.every((field) => free.some((it) => it.header.toLowerCase() === field))

const guessAccounts = (free: ReadonlyArray<Column>) =>
  Record.fromIterableWith(AccountField.literals, (field): [AccountField, Guess] => [
    field,
    [free.filter(({ header }) => plain(header.replace(/\(.*\)/, "")) === plain(field))],
  ])

/** What the sender has mapped stands. The rest is guessed, and a doubt becomes a question. */
export const chooseLayout = (
  header: Header,
  examples: ReadonlyArray<string>,
  { map = [], set = [] }: ReadingOptions,
): Either.Either<Layout, MissingColumnsError> => {
  const count = Math.max(header.values.length, examples.length)
  const headers = namesOf(header.values, count).slice(0, count)
  const columns = headers.map((header, at) => ({
    header,
    position: at,
    example: examples[at] ?? "",
  }))
  const find = (name: string) =>
    Array.findFirst(columns, (it) => it.header === clean(name)).pipe(
      Option.orElse(() =>
        Array.findFirst(columns, (it) => it.header.toLowerCase() === clean(name).toLowerCase()),
      ),
    )
  const [unknownHeaders, mapped] = Array.partitionMap(map, ({ header, field }) =>
    Option.map(find(header), (column): Mapped => ({ ...column, field })).pipe(
      Either.fromOption(() => header),
    ),
  )
  const free = columns.filter(({ position }) => !mapped.some((it) => it.position === position))
  const [elsewhere, home] = Array.partition(mapped, ({ field }) =>
    Option.exists(field, (it) => homeAddress.includes(it)),
  )
  const given = [...Array.getSomes(map.map((it) => it.field)), ...set.map((it) => it.field)]
  const accounts = Boolean.match(hasAccounts(free, given), {
    onTrue: () => ({ guesses: guessAccounts(free), required: requiredAccountColumns }),
    onFalse: () => ({ guesses: {}, required: [] }),
  })
  const guesses: Partial<Record<ImportField, Guess>> = {
    ...guessColumns(known(free), header.sample, { home: known(home), elsewhere: known(elsewhere) }),
    ...accounts.guesses,
  }

  const piecesOf = (field: ImportField): Guess =>
    Array.match(
      Array.dedupe(
        mapped.filter((it) => Option.contains(it.field, field)).map((it) => it.position),
      ),
      {
        onNonEmpty: (positions) => positions.map((at) => columns.slice(at, at + 1)),
        onEmpty: () => guesses[field] ?? [],
      },
    )
  const [settled, ambiguous] = Array.partitionMap(ImportField.literals, (field) =>
    Option.match(
      Array.findFirst(piecesOf(field), (rivals) => rivals.length > 1),
      {
        onSome: (rivals) => Either.right({ field, headers: rivals.map((it) => it.header) }),
        onNone: (): Either.Either<ColumnChoice, Source> =>
          Either.left({
            field,
            positions: piecesOf(field).flatMap((piece) => piece.map((it) => it.position)),
            fixed: set.findLast((it) => it.field === field)?.value.trim() ?? "",
          }),
      },
    ),
  )
  const [unfed, sources] = Array.partition(
    settled,
    (it) => it.positions.length > 0 || it.fixed !== "",
  )
  const required: ReadonlyArray<ImportField> = [...requiredColumns, ...accounts.required]
  const missing = unfed.map(({ field }) => field).filter((field) => required.includes(field))

  return Either.liftPredicate(
    { headers, widths: [header.values.length, header.width], sources },
    () => unknownHeaders.length + missing.length + ambiguous.length === 0,
    (layout) => ask(layout, examples, { unknownHeaders, missing, ambiguous }),
  )
}
