import type { Permission } from "@app/domain/app-permissions"
import type { LucideIcon } from "lucide-react"

/** An entry of the main navigation. It holds the route itself, so its path can't be mistyped. */
export interface Destination {
  readonly route: { readonly fullPath: string }
  readonly label: string
  readonly icon: LucideIcon
  readonly permission: Permission
}
