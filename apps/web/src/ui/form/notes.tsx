import { Option } from "effect"
import type { ReactNode } from "react"
import { Show } from "../show.tsx"
import type { Control, Labelled } from "./use-control.ts"

type Props = Control<unknown>["notes"] & Pick<Labelled, "hint" | "after">

const Version = (props: { action: string; value: string; onClick: () => void }) => (
  <button
    type="button"
    onClick={props.onClick}
    className="min-w-0 flex-1 basis-36 rounded-md border border-line-strong bg-surface px-3 py-2 text-left hover:border-accent"
  >
    <span className="block text-xs text-muted">{props.action}</span>{" "}
    <span className="font-medium wrap-break-word whitespace-pre-line">
      {props.value.replace(/^\s*$/, "(blank)")}
    </span>
  </button>
)

// The page's scroll padding keeps it clear of the save bar.
const bringIntoView = (choice: HTMLElement | null) => choice?.scrollIntoView({ block: "nearest" })

/** What stands under an input. It holds room for two lines, so that most errors move nothing. */
export const Notes = ({
  id,
  hint,
  after,
  error,
  conflict,
  keepMine,
  takeTheirs,
}: Props): ReactNode => (
  <div id={id}>
    <p className="grid min-h-10 py-1 text-xs *:col-start-1 *:row-start-1">
      <span aria-live="polite" className="peer font-medium text-danger">
        {Option.getOrNull(error)}
        <Show when={Option.isSome(error) && after !== undefined}> {after}</Show>
      </span>
      <span className="text-muted peer-not-empty:invisible">{hint}</span>
    </p>
    {Option.match(conflict, {
      onNone: () => null,
      onSome: ({ mine, theirs }) => (
        <div
          ref={bringIntoView}
          data-conflict
          className="mb-4 flex flex-wrap gap-2 rounded-lg bg-accent-soft p-3 text-sm text-ink"
        >
          <p role="status" className="w-full">
            Someone else changed this too.
          </p>
          <Version action="Keep mine" value={mine} onClick={keepMine} />
          <Version action="Use theirs" value={theirs} onClick={takeTheirs} />
        </div>
      ),
    })}
  </div>
)
