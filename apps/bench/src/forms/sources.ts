import { Array } from "effect"
import type { Library } from "./sample.ts"

/** 2 × 4 × 5 × 5 = 200 fields, four levels deep. No two groups have the same keys. */
const widths = [2, 4, 5, 5]

const childrenOf = (path: ReadonlyArray<string>) =>
  Array.fromNullable(widths[path.length]).flatMap((width) =>
    Array.makeBy(width, (index) => `${path.at(-1) ?? "f"}${String(index)}`),
  )

const nested = (leaf: string, wrap: string, path: ReadonlyArray<string> = []): string =>
  Array.match(childrenOf(path), {
    onEmpty: () => leaf,
    onNonEmpty: (keys) =>
      `${wrap}({ ${keys.map((key) => `${key}: ${nested(leaf, wrap, [...path, key])}`).join(", ")} })`,
  })

const paths = (path: ReadonlyArray<string> = []): ReadonlyArray<string> =>
  Array.match(childrenOf(path), {
    onEmpty: () => [path.join(".")],
    onNonEmpty: (keys) => keys.flatMap((key) => paths([...path, key])),
  })

const inputs = (input: (path: string) => string) => `<form>${paths().map(input).join("\n")}</form>`

const initial = nested('""', "")

const zod = `
  import { z } from "zod"
  const text = z.string().min(1)
  const schema = ${nested("text", "z.object")}`

const effectSchema = `
  import { Schema } from "effect"
  const text = Schema.String.pipe(Schema.minLength(1))
  const schema = ${nested("text", "Schema.Struct")}`

/** Each library's schema with no form, which is the share that the form doesn't add. */
export const schemas: Record<Library, string> = {
  "@app/form": effectSchema,
  "react-hook-form": zod,
  "TanStack Form": zod,
}

/** The same form in each library: a schema, initial values, a submit handler, inputs and errors. */
export const sources: Record<Library, string> = {
  "@app/form": `
    import { type Field, useField, useForm } from "@app/form"
    import { Effect, Option } from "effect"
    ${effectSchema}
    const Text = ({ field }: { field: Field<string> }) => {
      const { value, error } = useField(field)
      return <><input value={value} onChange={(event) => field.set(event.target.value)} />{Option.getOrNull(error)}</>
    }
    export const Form = () => {
      const { fields } = useForm(schema, { initial: ${initial}, onSubmit: (value) => Effect.succeed(value.f0) })
      return ${inputs((path) => `<Text field={fields.${path}} />`)}
    }`,

  "react-hook-form": `
    import { zodResolver } from "@hookform/resolvers/zod"
    import { useForm } from "react-hook-form"
    ${zod}
    export const Form = () => {
      const { register, handleSubmit, formState: { errors } } = useForm({ resolver: zodResolver(schema), defaultValues: ${initial} })
      handleSubmit((value) => value.f0)
      return ${inputs((path) => `<input {...register("${path}")} />{errors.${path.replaceAll(".", "?.")}?.message}`)}
    }`,

  "TanStack Form": `
    import { useForm } from "@tanstack/react-form"
    ${zod}
    export const Form = () => {
      const form = useForm({ defaultValues: ${initial}, validators: { onChange: schema }, onSubmit: ({ value }) => value.f0 })
      return ${inputs(
        (path) => `<form.Field name="${path}">{(field) =>
          <><input value={field.state.value} onChange={(event) => field.handleChange(event.target.value)} />{field.state.meta.errors[0]?.message}</>
        }</form.Field>`,
      )}
    }`,
}
