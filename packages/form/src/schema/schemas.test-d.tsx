import { expectTypeOf, it } from "@effect/vitest"
import { type BigDecimal, Effect, type Option, Schema } from "effect"
import type { Reasons } from "./supported.ts"
import {
  blank,
  choice,
  type Field,
  type Fields,
  type List,
  unchosen,
  useEditForm,
  useField,
  useForm,
} from "../index.ts"
import { Name, Parcel, Place } from "../testing/sample.ts"

declare const handlesOf: <S>(schema: S) => Fields<S>

const onSubmit = () => Effect.void
const having = <S extends Schema.Struct.Field>(it: S) => Schema.Struct({ name: Name, it })

interface Tree {
  readonly children: ReadonlyArray<Tree>
}
declare const Tree: Schema.Schema<Tree>

it("holds numbers and optional values as text", () => {
  const fields = handlesOf(
    Schema.Struct({
      count: Schema.Int,
      maybe: Schema.OptionFromNullOr(Schema.Number),
      price: Schema.optional(Schema.BigDecimal),
      note: Schema.optionalWith(Name, { as: "Option" }),
      size: Schema.NullOr(Schema.Literal(1, 2)),
      paper: Schema.instanceOf(File),
    }),
  )
  expectTypeOf(fields.count).toEqualTypeOf<Field<string, number>>()
  expectTypeOf(fields.maybe).toEqualTypeOf<Field<string, Option.Option<number>>>()
  expectTypeOf(fields.price).toEqualTypeOf<Field<string, BigDecimal.BigDecimal | undefined>>()
  expectTypeOf(fields.note).toEqualTypeOf<Field<string, Option.Option<string>>>()
  expectTypeOf(fields.size).toEqualTypeOf<Field<1 | 2 | null, 1 | 2 | null>>()
  expectTypeOf(fields.paper).toEqualTypeOf<Field<File | null, File>>()
})

it("takes null for text that may be null, and reads it as text", () => {
  const Note = having(Schema.NullOr(Name))
  const { fields } = useForm(Note, { initial: { name: "", it: null }, onSubmit })
  expectTypeOf(useField(fields.it).value).toEqualTypeOf<string>()
  expectTypeOf(fields.it).toExtend<Field<string>>()
  expectTypeOf(fields.it).toExtend<Field<string | null>>()
  handlesOf(Schema.Array(Note)).append({ name: "", it: null })
})

it("finds the fields behind a schema that hides them", () => {
  const fields = handlesOf(Schema.extend(Place, Schema.Struct({ floor: Schema.Int })))
  expectTypeOf(fields.floor).toEqualTypeOf<Field<string, number>>()
  expectTypeOf(handlesOf(Schema.mutable(Schema.Array(Name)))).toExtend<
    List<string, Field<string, string>>
  >()
})

it("lets each choice of an unchosen schema be null", () => {
  const Sized = Schema.Struct({ size: Schema.Literal("S", "M"), gift: Schema.Boolean })
  const { size, gift } = handlesOf(unchosen(having(Sized))).it
  expectTypeOf(size).toEqualTypeOf<Field<"S" | "M" | null, "S" | "M">>()
  expectTypeOf(gift).toEqualTypeOf<Field<boolean, boolean>>()
})

it("refuses a schema that a form can't hold", () => {
  const Record = having(Schema.Record({ key: Schema.String, value: Name }))
  // @ts-expect-error a record
  useForm(Record, { initial: { name: "", it: {} }, onSubmit })
  // @ts-expect-error nor is there a form to edit one
  useEditForm(Record, { id: "1", version: 1, saved: { name: "", it: {} }, onSubmit })
  // @ts-expect-error nor a blank one
  blank(Record)
  // @ts-expect-error a record whose keys have a pattern
  blank(having(Schema.Record({ key: Schema.TemplateLiteral("no-", Schema.String), value: Name })))
  // @ts-expect-error recursive
  blank(having(Tree))
  blank(having(Schema.NonEmptyArray(Name)))
  // @ts-expect-error a tuple
  blank(having(Schema.Tuple(Name, Name)))
  // @ts-expect-error a tuple of one
  blank(having(Schema.Tuple(Name)))
  // @ts-expect-error a first row of another kind
  blank(having(Schema.Tuple([Schema.Boolean], Name)))
  blank(having(choice(Parcel)))
  // @ts-expect-error members with no tag
  blank(having(Schema.Union(Place, Parcel)))
  // @ts-expect-error two members with one tag
  blank(having(Schema.Union(Parcel, Schema.TaggedStruct("Parcel", { name: Name }))))
  // @ts-expect-error text or a number
  blank(having(Schema.Union(Name, Schema.Number)))
  // @ts-expect-error text or a list
  blank(having(Schema.Union(Name, Schema.Array(Name))))
  blank(having(Schema.Date))
  // @ts-expect-error a Date, and not text
  blank(having(Schema.DateFromSelf))
  // @ts-expect-error an Option, and not null
  blank(having(Schema.OptionFromSelf(Name)))
  // @ts-expect-error a bigint, and not text
  blank(having(Schema.BigIntFromSelf))
  // @ts-expect-error no shape
  blank(having(Schema.Defect))
  // @ts-expect-error any object
  blank(having(Schema.Object))
  // @ts-expect-error no value at all
  blank(having(Schema.Never))
})

it("names the field that it can't hold", () => {
  const Deep = having(Schema.Array(Schema.Struct({ pair: Schema.Tuple(Name, Name) })))
  expectTypeOf<
    Reasons<typeof Deep>
  >().toEqualTypeOf<"A form can't hold fields.it[].pair: use a struct or an array instead of a tuple">()
  // @ts-expect-error that is the reason
  blank(Deep)
})

it("compiles in code that is generic in its schema, and for keys that are found at run time", () => [
  <S extends Schema.Schema.AnyNoContext>(schema: S, initial: S["Encoded"]) =>
    useForm(schema, { initial, onSubmit }),
  <A, I>(schema: Schema.Schema<A, I>) =>
    useForm(schema, { initial: blank(schema), onSubmit: (value) => Effect.succeed(value) }),
  (fields: Record<string, typeof Name>) => blank(Schema.Struct(fields)),
])
