import { MissingColumnsError, type ColumnChoice } from "@app/domain/imports/file-errors"
import type { FileOptions } from "@app/domain/imports/file-url-params"
import { clean } from "@app/domain/values/clean"
import { Array, Either, Option } from "effect"
import type { Column, FileFormat, Guess } from "./file-format.ts"
import { namesOf, type Header } from "./header.ts"
import { reportOn, type Layout, type Source } from "./layout.ts"

const either = new Intl.ListFormat("en", { type: "disjunction" })

const quoted = (headers: ReadonlyArray<string>) => either.format(headers.map((it) => `"${it}"`))

const sentenceAbout = <A>(items: ReadonlyArray<A>, say: (items: ReadonlyArray<A>) => string) =>
  Array.match(items, { onEmpty: () => "", onNonEmpty: (some) => `${say(some)} ` })

interface Doubts {
  readonly unknownHeaders: ReadonlyArray<string>
  readonly missing: ReadonlyArray<string>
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

const named = (columns: ReadonlyArray<Column>, name: string) =>
  Option.orElse(
    Array.findFirst(columns, (it) => it.header === clean(name)),
    () => Array.findFirst(columns, (it) => it.header.toLowerCase() === clean(name).toLowerCase()),
  )

interface Found {
  readonly header: Header
  readonly examples: ReadonlyArray<string>
  /** How an earlier import read these columns, which takes the place of a guess. */
  readonly recalled: Option.Option<ReadonlyArray<Source>>
}

/** What the sender has mapped stands. The rest is guessed, and a doubt becomes a question. */
export const chooseLayout = (
  format: FileFormat,
  { header, examples, recalled }: Found,
  { map = [], set = [] }: FileOptions,
): Either.Either<Layout, MissingColumnsError> => {
  const count = Math.max(header.values.length, examples.length)
  const headers = namesOf(header.values, count).slice(0, count)
  const columns = headers.map((header, at) => ({
    header,
    position: at,
    example: examples[at] ?? "",
  }))
  const [unknownHeaders, mapped] = Array.partitionMap(map, ({ header, field }) =>
    Option.map(named(columns, header), (column) => ({ ...column, field })).pipe(
      Either.fromOption(() => header),
    ),
  )
  const free = columns.filter(({ position }) => !mapped.some((it) => it.position === position))
  const earlier = Option.getOrElse(recalled, () => [])
  const given = [
    ...Array.getSomes(map.map(({ field }) => field)),
    ...[...set, ...earlier].map(({ field }) => field),
  ]
  const guessed = format.guess({ free, mapped, given, sample: header.sample })

  const sourceFor = (field: string): Either.Either<Source, ColumnChoice> => {
    const before = earlier.find((it) => it.field === field)
    const chosen = mapped.filter((it) => Option.contains(it.field, field)).map((it) => it.position)
    const among = (some: ReadonlyArray<Column>, positions: ReadonlyArray<number> = []): Guess =>
      Array.dedupe(positions).map((at) => some.filter(({ position }) => position === at))
    const pieces = Array.match(chosen, {
      onNonEmpty: () => among(columns, chosen),
      onEmpty: () =>
        Option.match(recalled, {
          onSome: () => among(free, before?.positions),
          onNone: () => guessed.columns[field] ?? [],
        }),
    })
    return Option.match(
      Array.findFirst(pieces, (rivals) => rivals.length > 1),
      {
        onSome: (rivals) => Either.left({ field, headers: rivals.map((it) => it.header) }),
        onNone: () =>
          Either.right({
            ...before,
            field,
            positions: pieces.flat().map(({ position }) => position),
            fixed: set.findLast((it) => it.field === field)?.value.trim() ?? before?.fixed ?? "",
            isChosen: chosen.length > 0 || Option.isSome(recalled),
          }),
      },
    )
  }
  const [ambiguous, settled] = Array.partitionMap(format.fields, ({ name }) => sourceFor(name))
  const [unfed, sources] = Array.partition(
    settled,
    (it) => it.positions.length > 0 || it.fixed !== "",
  )
  const missing = unfed.map(({ field }) => field).filter((it) => guessed.required.includes(it))

  return Either.liftPredicate(
    { headers, widths: [header.values.length, header.width], sources },
    () => unknownHeaders.length + missing.length + ambiguous.length === 0,
    (layout) => ask(layout, examples, { unknownHeaders, missing, ambiguous }),
  )
}
