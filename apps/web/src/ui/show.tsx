import { Boolean } from "effect"
import type { ReactNode } from "react"

interface ShowProps {
  readonly when: boolean
  readonly otherwise?: ReactNode
  readonly children: ReactNode
}

export const Show = ({ when, otherwise, children }: ShowProps): ReactNode =>
  Boolean.match(when, { onTrue: () => children, onFalse: () => otherwise })
