import { at, breaches, correct, type Examples } from "./example.ts"

const shape = `type Shape = { _tag: "Dot" } | { _tag: "Line" }
export declare const shape: Shape
`

export const data: Examples = {
  "10. the domain holds Option, never null": [
    ...at(
      "packages/domain/src/*.ts",
      correct("export const Note = Schema.OptionFromNullOr(Schema.String)"),
      correct(`export const Note = Schema.optionalWith(Schema.String, { as: "Option" })`),
      correct("export type Note = Schema.Schema<Option.Option<string>, string | null>"),
      correct("export const fields = { cause: Schema.optional(Schema.Defect) }"),
      correct(`export const Note = Schema.transform(
        Schema.NullOr(Schema.String),
        Schema.OptionFromSelf(Schema.String),
        { decode: Option.fromNullable, encode: Option.getOrNull },
      )`),
      breaches(
        "app/no-nullable",
        "export const Note = Schema.NullOr(Schema.String)",
        "export const Note = Schema.String.pipe(Schema.UndefinedOr)",
        "export const Bill = Schema.Struct({ note: Schema.optional(Schema.String) })",
        "export const Note = Schema.optionalWith(Schema.String, { exact: true })",
        "export type Note = string | null",
        "export type Note = Schema.Schema<string | null>",
        "export interface Bill { note?: string }",
      ),
    ),
    ...breaches(
      "app/no-get-or-throw",
      "Option.getOrThrow(Option.some(1))",
      "Either.right(1).pipe(Either.getOrThrowWith(String))",
    ),
  ],
  "12. nothing reads _tag": [
    correct(`${shape}Match.valueTags(shape, { Dot: () => 0, Line: () => 1 })`),
    correct(`export const dot = { _tag: "Dot" }`),
    correct(`export const Dot = Schema.Struct({ _tag: Schema.Literal("Dot") })`),
    ...breaches(
      "app/no-tag-read",
      `${shape}export const tag = shape._tag`,
      `${shape}export const tag = shape["_tag"]`,
      `${shape}const key = "_tag"; export const tag = shape[key]`,
      `${shape}export const { _tag } = shape`,
      `${shape}Array.of(shape).map(({ _tag: tag }) => tag)`,
      `${shape}export const isTagged = "_tag" in shape`,
      `${shape}Struct.get("_tag")(shape)`,
      `${shape}export type Tag = Shape["_tag"]`,
      `${shape}export type Tag = typeof shape._tag`,
    ),
  ],
  "13. data is decoded by a schema that has a shape": [
    correct("export const Count = Schema.parseJson(Schema.Number)"),
    correct("export type AnySchema = Schema.Schema.Any"),
    ...breaches("app/no-json-parse", `JSON.parse("1")`, `globalThis.JSON.parse("1")`),
    ...breaches(
      "app/no-shapeless-schema",
      "Schema.Array(Schema.Any)",
      "Schema.Array(Schema.Unknown)",
    ),
    ...breaches("no-restricted-imports", `import "@effect/schema"`),
  ],
  "14. no way round the compiler": [
    correct("export const sizes = [1, 2] as const satisfies ReadonlyArray<number>"),
    ...breaches("@typescript-eslint/no-explicit-any", "export type Loose = any"),
    ...breaches(
      "@typescript-eslint/consistent-type-assertions",
      "export const one = Math.random() as 1",
      "export const one = <1>Math.random()",
    ),
    ...breaches("@typescript-eslint/no-non-null-assertion", "export const one = [1].at(0)!"),
    ...breaches("app/no-definite-assignment", "export class Bill { total!: number }"),
    ...breaches(
      "@typescript-eslint/ban-ts-comment",
      `// @ts-ignore\nexport const one: number = "1"`,
      `// @ts-expect-error text is no number\nexport const one: number = "1"`,
      "// @ts-nocheck\nexport const one = 1",
    ),
  ],
}
