import type { ImportStatus } from "@app/domain/features/imports/import"
import { Match } from "effect"
import type { ReactNode } from "react"

const badges = Match.typeTags<ImportStatus, ReactNode>()({
  Running: () => <span className="badge bg-warning-soft text-warning">Running</span>,
  Completed: () => <span className="badge bg-accent-soft text-accent">Completed</span>,
  Failed: () => <span className="badge bg-danger-soft text-danger">Failed</span>,
})

export const StatusBadge = ({ status }: { readonly status: ImportStatus }): ReactNode =>
  badges(status)
