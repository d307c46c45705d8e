import type { Permission } from "@app/domain/auth/permission"
import type { LinkProps } from "@tanstack/react-router"
import type { Array } from "effect"
import { FileUp, type LucideIcon, ShieldUser, Users } from "lucide-react"

interface Destination {
  readonly to: NonNullable<LinkProps["to"]>
  readonly label: string
  readonly icon: LucideIcon
  readonly permission: Permission
}

/** The first is the home page. */
export const navigation: Array.NonEmptyReadonlyArray<Destination> = [
  { to: "/persons", label: "Persons", icon: Users, permission: "read" },
  { to: "/imports", label: "Imports", icon: FileUp, permission: "import" },
  { to: "/staff", label: "Staff", icon: ShieldUser, permission: "manageStaff" },
]
