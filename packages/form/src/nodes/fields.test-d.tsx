import { Atom, type Result } from "@effect-atom/atom-react"
import { expectTypeOf, it } from "@effect/vitest"
import { Cause, Context, Effect, Layer, type Option, Schema } from "effect"
import {
  copy,
  type Field,
  type Fields,
  Member,
  reject,
  useCheck,
  useEditForm,
  useForm,
  withRules,
} from "../index.ts"
import { type Item, item, Name, Order, order, Place } from "../testing/sample.ts"

declare const fields: Fields<typeof Order>
declare const row: Fields<typeof Item>
declare const saved: typeof Order.Type
declare const handlesOf: <S>(schema: S) => Fields<S>
declare const Text: (props: { field: Field<string> }) => null
declare const PlaceFields: (props: { fields: Fields<typeof Place> }) => null

const onSubmit = () => Effect.void

it("gives a leaf both sides of its schema", () => {
  expectTypeOf(fields.to.note).toEqualTypeOf<Field<string, Option.Option<string>>>()
  expectTypeOf(row.packing.kind.get()).toEqualTypeOf<"Parcel" | "Letter" | null>()
})

it("a group needs each of its fields, with its type", () => {
  const wider = handlesOf(Schema.Struct({ ...Place.fields, floor: Name }))
  const lacking = handlesOf(Place.omit("note"))
  const narrower = handlesOf(
    Schema.Struct({ ...Place.fields, street: Schema.Literal("Mill Lane") }),
  )
  const required = handlesOf(Schema.Struct({ ...Place.fields, note: Name }))
  return [
    <PlaceFields fields={wider} />,
    // @ts-expect-error it has no note
    <PlaceFields fields={lacking} />,
    // @ts-expect-error its street takes one literal only
    <PlaceFields fields={narrower} />,
    // @ts-expect-error its note isn't optional
    <PlaceFields fields={required} />,
  ]
})

it("a field has to be in the schema, at any depth", () => {
  fields.name
  // @ts-expect-error no such field
  fields.title
  fields.to.street
  // @ts-expect-error no such field in a group
  fields.to.city
  fields.items.rows().map((each) => each.title)
  // @ts-expect-error no such field in a row
  fields.items.rows().map((each) => each.name)
  withRules(Place, { note: () => true })
  // @ts-expect-error no such field in a rule
  withRules(Place, { city: () => true })
  const rules = { note: () => "No.", city: () => "No." }
  // @ts-expect-error nor in rules that are in a variable
  withRules(Place, rules)
})

it("an initial value has the encoded shape", () => {
  useForm(Order, { initial: order, onSubmit })
  // @ts-expect-error a field is missing
  useForm(Order, { initial: { ...order, to: { street: "" } }, onSubmit })
  // @ts-expect-error it is decoded
  useForm(Order, { initial: saved, onSubmit })
  useEditForm(Order, { id: "1", version: 1, saved, onSubmit })
  // @ts-expect-error a saved record is decoded
  useEditForm(Order, { id: "1", version: 1, saved: order, onSubmit })
  fields.items.append(item("1"))
  // @ts-expect-error a new row lacks its packing
  fields.items.append({ id: "1", title: "" })
})

it("a member's field needs narrowing, and each member a case", () => {
  const Letter = () => null
  const of = row.packing
  const cases = { Letter, Parcel: Letter }
  const tooMany = { ...cases, Crate: Letter }
  return [
    <Member of={of} cases={{ Letter, Parcel: ({ kilos }) => <Text field={kilos} /> }} />,
    <Member of={of} cases={cases} />,
    // @ts-expect-error Crate is no member
    <Member of={of} cases={tooMany} />,
    // @ts-expect-error not narrowed
    <Text field={of.kilos} />,
    // @ts-expect-error narrowed to the other member
    <Member of={of} cases={{ Letter, Parcel: ({ speed }) => <Text field={speed} /> }} />,
    // @ts-expect-error no case for Letter
    <Member of={of} cases={{ Parcel: ({ kilos }) => <Text field={kilos} /> }} />,
  ]
})

it("a submit handler takes this form's decoded value", () => {
  useForm(Order, { initial: order, onSubmit: (_: typeof Order.Type) => Effect.void })
  // @ts-expect-error it expects the encoded value
  useForm(Order, { initial: order, onSubmit: (_: typeof Order.Encoded) => Effect.void })
  // @ts-expect-error it expects another form's value
  useForm(Order, { initial: order, onSubmit: (_: typeof Place.Type) => Effect.void })
})

it("a server error goes on a field that exists", () => {
  useForm(Order, { initial: order, onSubmit: (_, form) => reject(form.fields.to.street, "No.") })
  // @ts-expect-error no such field
  useForm(Order, { initial: order, onSubmit: (_, form) => reject(form.fields.to.city, "No.") })
  // @ts-expect-error a group is no field
  useForm(Order, { initial: order, onSubmit: (_, form) => reject(form.fields.to, "No.") })
})

// The language service would report again what is meant not to compile.
// @effect-diagnostics missingEffectContext:off
it("an effect gets its services from the runtime", () => {
  class Post extends Context.Tag("Post")<Post, Option.Option<string>>() {}
  const runtime = Atom.runtime(Layer.effect(Post, Effect.succeedNone))
  useForm(Order, { runtime, initial: order, onSubmit: () => Post })
  // @ts-expect-error no runtime
  useForm(Order, { initial: order, onSubmit: () => Post })
  // @ts-expect-error a runtime without the service
  useForm(Order, { runtime: Atom.runtime(Layer.empty), initial: order, onSubmit: () => Post })
  useCheck(fields.name, { runtime, check: () => Post })
  // @ts-expect-error no runtime
  useCheck(fields.name, { check: () => Post })
})

it("leaves a rejected error out of the result", () => {
  const save = Effect.zipRight(new Cause.TimeoutException(), reject(fields.name, "No."))
  const form = useForm(Order, { initial: order, onSubmit: () => Effect.as(save, 1) })
  expectTypeOf(form.result).toEqualTypeOf<Result.Result<number, Cause.TimeoutException>>()
})

it("copies only between groups that agree", () => {
  copy({ from: fields.from, to: fields.to })
  // @ts-expect-error a row is no place
  copy({ from: fields.from, to: row })
  copy({ from: fields.from, to: handlesOf(Schema.Struct({ ...Place.fields, floor: Name })) })
  // @ts-expect-error values, and not handles
  copy({ from: order.from, to: order.to })
  const code = handlesOf(Name.pipe(Schema.brand("Code")))
  // @ts-expect-error a name is no code
  copy({ from: fields.name, to: code })
  // @ts-expect-error nor the other way round, in a group
  copy({ from: { code }, to: { code: fields.name } })
})

it("takes a row's index, and not its key", () =>
  fields.items.state.get().rows.forEach(({ key }, index) => {
    fields.items.remove(index)
    // @ts-expect-error a key
    fields.items.remove(key)
    // @ts-expect-error a key
    fields.items.move(index, key)
    // @ts-expect-error a key
    fields.items.insert(key, item("1"))
  }))

it("refuses a reject that is never run", () => {
  const no = () => reject(fields.name, "No.")
  useForm(Order, { initial: order, onSubmit: () => Effect.suspend(no) })
  // @ts-expect-error it succeeds with the effect
  useForm(Order, { initial: order, onSubmit: () => Effect.sync(no) })
  // @ts-expect-error so does a map
  useForm(Order, { initial: order, onSubmit: ({ name }) => Effect.map(Effect.succeed(name), no) })
})
