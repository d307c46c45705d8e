import { type Optional, useField } from "@app/form"
import type { ReactNode } from "react"
import { Show } from "../show.tsx"
import { Checkbox } from "./checkbox.tsx"
import type { Labelled } from "./use-control.ts"

interface Props<I, F> extends Labelled {
  readonly field: Optional<I, F>
  readonly children: (fields: F) => ReactNode
}

/** A checkbox, and the group's inputs while it is ticked. */
export const OptionalGroup = <I, F>({ field, children, ...labelled }: Props<I, F>): ReactNode => (
  <>
    <div className="col-span-full">
      <Checkbox {...labelled} field={field.present} />
    </div>
    <Show when={useField(field.present).value}>
      <fieldset disabled={labelled.disabled} className="contents">
        {children(field.fields)}
      </fieldset>
    </Show>
  </>
)
