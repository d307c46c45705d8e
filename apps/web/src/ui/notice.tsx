import { CircleAlert } from "lucide-react"
import type { ReactNode } from "react"

const tones = {
  danger: "border-danger/25 bg-danger-soft text-danger",
  warning: "border-warning/25 bg-warning-soft text-warning",
}

interface NoticeProps {
  readonly tone: keyof typeof tones
  readonly action?: ReactNode
  readonly children: ReactNode
}

export const Notice = ({ tone, action, children }: NoticeProps): ReactNode => (
  <div className={`flex flex-wrap items-center gap-3 rounded-lg border px-4 py-3 ${tones[tone]}`}>
    <p role="alert" className="flex min-w-48 flex-1 gap-2.5">
      <CircleAlert className="mt-0.5" />
      <span className="min-w-0">{children}</span>
    </p>
    {action}
  </div>
)
