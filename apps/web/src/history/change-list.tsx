import { Option } from "effect"
import { Fragment, type ReactNode } from "react"
import { Show } from "../ui/show.tsx"
import { none } from "../ui/values.tsx"
import type { DescribedChange } from "./describe-change.ts"

interface ChangeListProps {
  readonly changes: ReadonlyArray<DescribedChange>
}

// Screen readers pass over <del> and <ins>, so the hidden words say it for them.
const was = (value: ReactNode) => (
  <del className="text-muted">
    <span className="sr-only">was </span>
    {value}
  </del>
)

const now = (value: ReactNode) => (
  <ins className="font-medium no-underline not-first:before:mr-1 not-first:before:text-muted not-first:before:content-['→'_/_'']">
    <span className="sr-only">now </span>
    {value}
  </ins>
)

const Changes = ({ changes }: ChangeListProps) => (
  <dl className="mt-2 grid grid-cols-[6.5rem_minmax(0,1fr)] gap-x-3 gap-y-1 rounded-lg border bg-surface px-3 py-2 text-xs">
    {changes.map(({ label, before, after }, index) => (
      <Fragment key={index}>
        <dt className="text-muted">{label}</dt>
        <dd className="whitespace-pre-line">
          {Option.getOrNull(Option.map(before, was))} {now(Option.getOrElse(after, () => none))}
        </dd>
      </Fragment>
    ))}
  </dl>
)

/** A new record lists every field, which would bury the edits, so its list starts folded. */
export const ChangeList = ({ changes }: ChangeListProps): ReactNode => (
  <Show
    when={changes.length > 3 && changes.every(({ before }) => Option.isNone(before))}
    otherwise={<Changes changes={changes} />}
  >
    <details className="mt-1">
      <summary className="w-fit py-1 text-xs font-medium text-muted hover:text-ink">
        {changes.length} fields
      </summary>
      <Changes changes={changes} />
    </details>
  </Show>
)
