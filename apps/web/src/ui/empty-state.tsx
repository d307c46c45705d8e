import type { LucideIcon } from "lucide-react"
import type { ReactNode } from "react"

interface EmptyStateProps {
  readonly icon: LucideIcon
  readonly title: string
  readonly action?: ReactNode
  readonly children: ReactNode
}

export const EmptyState = ({ icon: Icon, title, action, children }: EmptyStateProps): ReactNode => (
  <div className="flex flex-col items-center rounded-xl border border-dashed border-line-strong/50 px-6 py-12 text-center">
    <span className="mb-4 rounded-full bg-accent-soft p-3 text-accent">
      <Icon className="size-6" />
    </span>
    <p className="max-w-full text-base font-semibold">{title}</p>
    <p className="mt-1 max-w-sm text-balance text-muted">{children}</p>
    <div className="mt-5 empty:hidden">{action}</div>
  </div>
)
