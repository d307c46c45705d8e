import { expect, it, vi } from "@effect/vitest"
import { act, render, renderHook, within } from "@testing-library/react"
import { Effect } from "effect"
import {
  type Field,
  type Fields,
  Member,
  useCheck,
  useDirty,
  useField,
  useList,
  useValues,
} from "../index.ts"
import { membersOf, open, rowAt, strictly } from "../testing/harness.ts"
import { type Item, item, Order, order, type Parcel } from "../testing/sample.ts"

const rendered = vi.fn()

const Text = ({ field }: { field: Field<string> }) => {
  const { value } = useField(field)
  rendered(value)
  return <output tabIndex={0}>{value}</output>
}

const Labels = ({ list }: { list: Fields<typeof Parcel>["labels"] }) =>
  useList(list).rows.map(({ key, fields }) => <Text key={key} field={fields} />)

const Row = ({ fields }: { fields: Fields<typeof Item> }) => {
  useCheck(fields.title, { check: () => Effect.succeedNone })
  rendered("row")
  return (
    <>
      <Text field={fields.title} />
      <Member
        of={fields.packing}
        cases={{
          Parcel: ({ labels }) => <Labels list={labels} />,
          Letter: () => <output>letter</output>,
        }}
      />
    </>
  )
}

const Items = ({ list }: { list: Fields<typeof Order>["items"] }) =>
  useList(list).rows.map(({ key, fields }) => <Row key={key} fields={fields} />)

const shown = ({ container }: { container: HTMLElement }) =>
  Array.from(container.querySelectorAll("output"), ({ textContent }) => textContent)

it("renders one field for a keystroke, even after a submit", () => {
  const { fields, submit } = open(Order, { ...order, items: [item("1"), item("2")] })
  render(<Items list={fields.items} />)
  submit()
  rendered.mockClear()
  act(() => rowAt(fields.items, 0).title.set("typed"))
  expect(rendered.mock.calls).toEqual([["typed"]])
})

it("adds a nested row once under StrictMode", () => {
  const { fields } = open(Order, order)
  const view = render(<Items list={fields.items} />, strictly)
  act(() => fields.items.append({ ...item("1"), packing: null }))
  expect(shown(view)).toEqual(["1"])

  const { packing } = rowAt(fields.items, 0)
  act(() => packing.kind.set("Parcel"))
  act(() => membersOf(packing).Parcel.labels.append("fragile"))
  expect(shown(view)).toEqual(["1", "fragile"])
  act(() => packing.kind.set("Letter"))
  expect(shown(view)).toEqual(["1", "letter"])
})

it("keeps the focus in a row while rows are inserted, moved and removed", () => {
  const { items } = open(Order, { ...order, items: [item("1"), item("2"), item("3")] }).fields
  const view = render(<Items list={items} />, strictly)
  within(view.container).getByText("2").focus()
  act(() => items.insert(0, item("4")))
  act(() => items.move(2, 3))
  act(() => items.remove(1))
  expect(shown(view).filter((text) => text !== "letter")).toEqual(["4", "3", "2"])
  expect(document.activeElement?.textContent).toBe("2")
})

it.live("keeps a field's text while nothing shows it", () =>
  Effect.gen(function* () {
    const { name } = open(Order, order).fields
    const { unmount } = render(<Text field={name} />, strictly)
    act(() => name.set("b"))
    unmount()
    yield* Effect.sleep("20 millis")
    const view = render(<Text field={name} />, strictly)
    expect(shown(view)).toEqual(["b"])
  }),
)

it("renders whether the form is dirty", () => {
  const { fields, result, submit } = open(Order, order)
  const dirty = renderHook(() => useDirty(result.current)).result
  act(() => fields.to.street.set("Elsewhere"))
  expect(dirty.current).toBe(true)
  submit()
  expect(dirty.current).toBe(false)
})

it("renders what a list's rows hold", () => {
  const { items } = open(Order, { ...order, items: [item("1")] }).fields
  const values = renderHook(() => useValues(items)).result
  act(() => rowAt(items, 0).title.set("typed"))
  expect(values.current).toEqual([item("1", "typed")])
})
