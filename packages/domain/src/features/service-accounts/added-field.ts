import { Option, Schema } from "effect"

/** A field that a released reply has gained. It is sent as `null` when absent, and may be left out. */
export const addedField = <A, I>(schema: Schema.Schema<A, I>) =>
  Schema.optionalWith(schema, {
    as: "Option",
    nullable: true,
    onNoneEncoding: () => Option.some(null),
  }).pipe(Schema.withConstructorDefault(() => Option.none()))
