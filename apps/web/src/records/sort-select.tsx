import type { Sort } from "@app/domain/search/listing"
import type { ReactNode } from "react"
import { Show } from "../ui/show.tsx"
import { sortParam, sortsOf } from "./list-params.ts"

interface SortSelectProps<Field extends string> {
  readonly fields: ReadonlyArray<Field>
  readonly labels: Readonly<Record<Field, string>>
  readonly sort: Sort
  readonly onChange: (param: string) => void
}

const directions = { asc: "ascending", desc: "descending" }

/** For a phone, whose rows have no headers, and for a sort that has no column. */
export const SortSelect = <Field extends string>(props: SortSelectProps<Field>): ReactNode => (
  <Show when={props.fields.length > 0}>
    <select
      aria-label="Sort by"
      value={sortParam(props.sort)}
      onChange={(event) => props.onChange(event.target.value)}
      className="button button-quiet field-sizing-content max-w-56 px-2"
    >
      {sortsOf(props.fields).map((sort) => (
        <option key={sortParam(sort)} value={sortParam(sort)}>
          {props.labels[sort.field]}, {directions[sort.direction]}
        </option>
      ))}
    </select>
  </Show>
)
