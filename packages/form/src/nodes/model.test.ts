import { expect, it } from "@effect/vitest"
import { Array, Either, FastCheck as fc, Record, Schema } from "effect"
import type { Fields } from "../index.ts"
import { errorOf, membersOf, open } from "../testing/harness.ts"
import { type Item, Order, order } from "../testing/sample.ts"

/** The plain value that the form has to agree with. A row remembers the text of both members. */
interface Row {
  readonly id: string
  readonly title: string
  readonly kind: "Parcel" | "Letter" | "None"
  readonly kilos: string
  readonly labels: ReadonlyArray<string>
  readonly signed: boolean
  readonly touched: boolean
}

type Items = Fields<typeof Order>["items"]
type Step = (rows: ReadonlyArray<Row>, items: Items) => ReadonlyArray<Row>

const encode = ({ id, title, kind, kilos, labels, signed }: Row): typeof Item.Encoded => {
  const packings = {
    Parcel: { _tag: "Parcel", kilos, labels },
    Letter: { _tag: "Letter", speed: "Slow", signed },
    None: null,
  } as const
  return { id, title, packing: packings[kind] }
}

const index = fc.nat(3)
const text = fc.constantFrom("", " ", "a", "2", "2,5")

const onRow = <A>(
  values: fc.Arbitrary<A>,
  act: (fields: Fields<typeof Item>, value: A) => void,
  expected: (row: Row, value: A) => Partial<Row>,
) =>
  fc.tuple(index, values).map(([at, value]): Step => (rows, items) => {
    items
      .rows()
      .slice(at, at + 1)
      .forEach((fields) => act(fields, value))
    return Array.modify(rows, at, (row) => ({ ...row, ...expected(row, value) }))
  })

const kinds = { Parcel: "Parcel", Letter: "Letter", None: null } as const

const step = fc.oneof(
  onRow(
    text,
    (row, title) => row.title.set(title),
    (_, title) => ({ title }),
  ),
  onRow(
    text,
    (row) => row.title.blur(),
    () => ({ touched: true }),
  ),
  onRow(
    fc.constantFrom(...Record.keys(kinds)),
    (row, kind) => row.packing.kind.set(kinds[kind]),
    (_, kind) => ({ kind }),
  ),
  onRow(
    text,
    (row, kilos) => membersOf(row.packing).Parcel.kilos.set(kilos),
    (_, kilos) => ({ kilos }),
  ),
  onRow(
    text,
    (row, label) => membersOf(row.packing).Parcel.labels.append(label),
    ({ labels }, label) => ({ labels: [...labels, label] }),
  ),
  onRow(
    fc.boolean(),
    (row, signed) => membersOf(row.packing).Letter.signed.set(signed),
    (_, signed) => ({ signed }),
  ),
  fc.tuple(index, fc.uuid()).map(([at, id]): Step => (rows, items) => {
    items.insert(at, encode(fresh(id)))
    return [...rows.slice(0, at), fresh(id), ...rows.slice(at)]
  }),
  index.map((at): Step => (rows, items) => {
    items.remove(at)
    return rows.filter((_, position) => position !== at)
  }),
  fc.tuple(index, index).map(([a, b]): Step => (rows, items) => {
    const [from, to] = [a % rows.length, b % rows.length]
    items.move(from, to)
    return rows.toSpliced(from, 1).toSpliced(to, 0, ...rows.slice(from, from + 1))
  }),
)

const fresh = (id: string): Row => ({
  id,
  title: "a",
  kind: "Letter",
  kilos: "",
  labels: [],
  signed: false,
  touched: false,
})

it.prop(
  "agrees with a plain value through edits, row moves and union switches",
  [fc.array(step, { maxLength: 40, size: "max" })],
  ([steps]) => {
    const start = [fresh("1"), fresh("2")]
    const initial = { ...order, items: start.map(encode) }
    const { fields, result, sent, submit, unmount } = open(Order, initial)

    const end = steps.reduce<ReadonlyArray<Row>>((before, next) => {
      const rows = next(before, fields.items)
      const titles = fields.items.rows().map(({ title }) => title.state.get())
      expect(fields.items.get()).toEqual(rows.map(encode))
      expect(titles).toMatchObject(rows.map(({ title, touched }) => ({ value: title, touched })))
      expect(result.current.dirty.get()).toBe(
        JSON.stringify(rows.map(encode)) !== JSON.stringify(initial.items),
      )
      return rows
    }, start)

    submit()
    const decoded = Schema.decodeEither(Order)({ ...order, items: end.map(encode) })
    expect(sent).toEqual(Either.match(decoded, { onLeft: () => [], onRight: Array.of }))
    expect(fields.items.rows().map(({ title }) => errorOf(title) === null)).toEqual(
      end.map(({ title }) => title.trim() !== ""),
    )
    unmount()
  },
  { fastCheck: { seed: 2026, numRuns: 200 } },
)
