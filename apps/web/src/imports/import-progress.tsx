import type { Import } from "@app/domain/imports/import"
import { Match } from "effect"
import type { ReactNode } from "react"
import { Facts } from "../ui/facts.tsx"
import { formatMoment } from "../ui/format.ts"
import { Notice } from "../ui/notice.tsx"
import { Show } from "../ui/show.tsx"
import { CancelImportButton } from "./cancel-import-button.tsx"
import { formatCount, formatRows } from "./counts.ts"
import { StatusBadge } from "./status-badge.tsx"

const whatStays = "The rows counted here are saved, and importing the file again won't repeat them."

const adviceOn = ({ id, status }: Import) =>
  Match.valueTags(status, {
    Running: () => (
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="text-muted">You can leave this page. The import will go on.</p>
        <CancelImportButton id={id} />
      </div>
    ),
    Completed: () => null,
    Failed: ({ reference, cancelled }) => (
      <Show
        when={!cancelled}
        otherwise={<p className="text-muted">It was cancelled. {whatStays}</p>}
      >
        <Notice tone="danger">
          A fault in the server stopped this import. {whatStays} If you report it, quote the
          reference <code className="font-semibold select-all">{reference}</code>.
        </Notice>
      </Show>
    ),
  })

const figure = (count: number) => (
  <span className="text-2xl font-semibold tabular-nums">{formatCount(count)}</span>
)

export const ImportProgress = ({ run }: { readonly run: Import }): ReactNode => {
  const { status, total, imported, skipped, rejected } = run
  const done = imported + skipped + rejected
  return (
    <div className="card flex flex-col gap-4 p-4 sm:p-5">
      <div className="flex items-center justify-between gap-3">
        <p className="font-semibold tabular-nums">
          {formatCount(done)} of {formatRows(total)}
          <span className="block font-normal text-muted">
            Started {formatMoment(run.startedAt)} by {run.author}
          </span>
        </p>
        <p role="status">
          <StatusBadge status={status} />
        </p>
      </div>
      <progress
        aria-label="Rows done"
        value={done}
        max={total}
        className="h-2 w-full appearance-none overflow-hidden rounded-full bg-raised [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-raised [&::-webkit-progress-value]:bg-accent"
      />
      <Facts
        facts={[
          { label: "Imported", value: figure(imported) },
          { label: "Skipped as duplicates", value: figure(skipped) },
          { label: "Rejected", value: figure(rejected) },
        ]}
      />
      {adviceOn(run)}
    </div>
  )
}
