import { Array, Boolean, Option } from "effect"
import { lazy, type ReactNode, useState } from "react"
import { flushSync } from "react-dom"
import { useMay } from "../../auth/allowed.tsx"
import { useResend } from "../../editing/use-resend.ts"
import { Button } from "../../ui/button.tsx"
import { formatNumber } from "../../ui/format.ts"
import { OnDemand } from "../../ui/on-demand.tsx"
import { Show } from "../../ui/show.tsx"
import type { TableControls } from "../../ui/table.tsx"
import type { Action, Selectable } from "./action.ts"
import type { Job } from "./action-dialog.tsx"

const ActionDialog = lazy(() => import("./action-dialog.tsx"))

interface Selection<Row> extends Pick<TableControls<Row, never>, "checkboxes"> {
  /** The actions for what is selected, and the dialog of the one that was chosen. */
  readonly bar: ReactNode
}

interface CheckboxProps {
  readonly label: string
  readonly checked: boolean
  readonly onChange: (checked: boolean) => void
}

const Checkbox = ({ label, checked, onChange }: CheckboxProps) => (
  <label>
    <input
      type="checkbox"
      aria-label={label}
      className="size-4 shrink-0 cursor-pointer scroll-my-20"
      checked={checked}
      onChange={(event) => onChange(event.target.checked)}
    />
  </label>
)

/** Only rows that are on the page count as selected, so an action never reaches one out of sight. */
export const useSelection = <Row extends { readonly id: string }>(
  { nouns, nameOf, actions }: Selectable<Row>,
  rows: ReadonlyArray<Row>,
): Selection<Row> => {
  const may = useMay()
  const resend = useResend()
  const [ids, setIds] = useState<ReadonlyArray<string>>([])
  const [job, setJob] = useState(Option.none<Job>())
  const allowed = actions.filter(({ permission }) => may(permission))
  const selected = rows.filter(({ id }) => ids.includes(id))

  const select = (some: ReadonlyArray<Row>) => (checked: boolean) => {
    const changed = some.map(({ id }) => id)
    setIds(
      Boolean.match(checked, {
        onTrue: () => Array.union(ids, changed),
        onFalse: () => Array.difference(ids, changed),
      }),
    )
  }

  // Each call names the version that its row had at this click.
  const begin = ({ run, showsItLanded, ...action }: Action<Row>) => {
    const calls = selected.map((row) => ({
      id: row.id,
      name: nameOf(row),
      call: resend(run(row), showsItLanded),
    }))
    setJob(Option.some({ ...action, nouns, calls }))
  }

  const checkboxes = {
    all: (
      <Checkbox
        label="Select all"
        checked={selected.length === rows.length}
        onChange={select(rows)}
      />
    ),
    of: (row: Row) => (
      <Checkbox
        label={`Select ${nameOf(row)}`}
        checked={ids.includes(row.id)}
        onChange={select([row])}
      />
    ),
  }

  // The button that opened the dialog goes with the selection, and can't be given the focus back.
  const close = () => {
    flushSync(() => setJob(Option.none()))
    document.querySelector<HTMLElement>("body:not(:has(:focus)) h1")?.focus({ preventScroll: true })
  }

  const dialog = (begun: Job) => (
    <OnDemand>
      <ActionDialog job={begun} onFinish={setIds} onClose={close} />
    </OnDemand>
  )

  const bar = (
    <>
      <Show when={selected.length > 0}>
        <div
          role="group"
          aria-label="Selection"
          className="card fixed inset-x-4 bottom-4 z-10 mx-auto flex w-fit flex-wrap items-center gap-2 border-line-strong p-2 pl-4 shadow-xl"
        >
          <p role="status" className="mr-2 font-medium">
            {formatNumber(selected.length)} selected
          </p>
          {allowed.map((action) => (
            <Button key={action.label} aria-haspopup="dialog" onClick={() => begin(action)}>
              {action.label}
            </Button>
          ))}
          <Button look="quiet" onClick={() => setIds([])}>
            Clear
          </Button>
        </div>
      </Show>
      {Option.getOrNull(Option.map(job, dialog))}
    </>
  )

  return {
    checkboxes: Array.match(allowed, { onEmpty: () => undefined, onNonEmpty: () => checkboxes }),
    bar,
  }
}
