import type { ImportStatus } from "@app/domain/imports/import"
import { Match } from "effect"
import type { ReactNode } from "react"
import { Show } from "../ui/show.tsx"

const badges = Match.typeTags<ImportStatus, ReactNode>()({
  Running: () => <span className="badge bg-warning-soft text-warning">Running</span>,
  Completed: () => <span className="badge bg-accent-soft text-accent">Completed</span>,
  Failed: ({ cancelled }) => (
    <Show
      when={cancelled}
      otherwise={<span className="badge bg-danger-soft text-danger">Failed</span>}
    >
      <span className="badge bg-raised text-muted">Cancelled</span>
    </Show>
  ),
})

export const StatusBadge = ({ status }: { readonly status: ImportStatus }): ReactNode =>
  badges(status)
