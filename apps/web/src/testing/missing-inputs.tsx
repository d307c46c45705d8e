import { blank, type Fields, useForm } from "@app/form"
import { Effect, Record, type Schema } from "effect"
import type { ReactNode } from "react"
import { renderToStaticMarkup } from "react-dom/server"

/** The labels that a blank form doesn't show. Types can't tell that a field's input was left out. */
export const missingInputs = <S extends Schema.Schema.AnyNoContext>(
  schema: S,
  labels: Record<string, string>,
  inputs: (fields: Fields<S>) => ReactNode,
): Array<string> => {
  const BlankForm = () =>
    inputs(
      useForm(schema, {
        initial: blank<S["Type"], S["Encoded"]>(schema),
        onSubmit: () => Effect.void,
      }).fields,
    )
  const markup = renderToStaticMarkup(<BlankForm />)
  return Record.values(labels).filter(
    (label) => !markup.includes(`>${renderToStaticMarkup(label)}<`),
  )
}
