import { Array, Either, Option } from "effect"
import { check, type Parsed } from "./check.ts"
import { type Field, type FieldType, parseField, plainField } from "./fields.ts"

// Rows are one JSON value, so nothing in them can have a foreign key, an index or a life of its own.
const notInRows: ReadonlyArray<FieldType> = ["ref", "refs", "staff", "file", "state"]

const advice = "scaffold the rows as a feature of their own, with a ref to this one and --within"

const groupOf = (spec: string) => /^([^:.]*)\./.exec(spec)?.[1]

const parseCell = (group: string, spec: string) =>
  Either.gen(function* () {
    yield* check(groupOf(spec) === undefined, `A row of ${group} can't hold rows, so ${advice}.`)
    const cell = yield* parseField(spec)
    const path = `${group}.${cell.name}`
    yield* check(
      !notInRows.includes(cell.type),
      `A row can't hold a ${cell.type} such as ${path}, so ${advice}.`,
    )
    yield* check(!cell.unique, `A row's field such as ${path} can't be unique, so ${advice}.`)
    return cell
  })

const parseRows = (group: string, specs: ReadonlyArray<string>) =>
  Either.gen(function* () {
    const field = yield* plainField(group, "rows")
    const own = specs.filter((spec) => groupOf(spec) === group)
    const cells = yield* Either.all(own.map((it) => parseCell(group, it.slice(group.length + 1))))
    return { ...field, cells }
  })

/** Gathers `lines.description` and `lines.price` into one field, where the first of them stands. */
export const parseFields = (specs: ReadonlyArray<string>): Parsed<ReadonlyArray<Field>> =>
  Either.all(
    Array.dedupeWith(specs, (a, b) => groupOf(a) !== undefined && groupOf(a) === groupOf(b)).map(
      (spec) =>
        Option.match(Option.fromNullable(groupOf(spec)), {
          onNone: () => parseField(spec),
          onSome: (group) => parseRows(group, specs),
        }),
    ),
  )
