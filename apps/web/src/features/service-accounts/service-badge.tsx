import type { ServiceKind } from "@app/domain/features/service-accounts/service"
import { Droplet, Flame, type LucideIcon, Zap } from "lucide-react"
import type { ReactNode } from "react"
import { serviceLabels } from "./service-account-labels.ts"
import "./service-colours.css"

const looks: Record<ServiceKind, { readonly icon: LucideIcon; readonly colours: string }> = {
  Water: { icon: Droplet, colours: "bg-(--water-soft) text-(--water)" },
  Electricity: { icon: Zap, colours: "bg-(--electricity-soft) text-(--electricity)" },
  Gas: { icon: Flame, colours: "bg-(--gas-soft) text-(--gas)" },
}

export const ServiceBadge = ({ kind }: { readonly kind: ServiceKind }): ReactNode => {
  const { icon: Icon, colours } = looks[kind]
  return (
    <span className={`badge max-lg:p-1.5 ${colours}`}>
      <Icon className="size-3.5" />
      <span className="max-lg:sr-only">{serviceLabels[kind]}</span>
    </span>
  )
}

interface ServiceIconProps {
  readonly kind: ServiceKind
  readonly className: string
}

export const ServiceIcon = ({ kind, className }: ServiceIconProps): ReactNode => {
  const { icon: Icon, colours } = looks[kind]
  return (
    <span className={`grid shrink-0 place-items-center rounded-lg ${colours} ${className}`}>
      <Icon className="size-3/5" />
    </span>
  )
}
