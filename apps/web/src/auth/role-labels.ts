import type { Role } from "@app/domain/app-permissions"
import { roles } from "@app/domain/roles"
import { Record } from "effect"

export const roleLabels: Record<Role, string> = Record.map(roles, ({ label }) => label)

export const roleSummaries: Record<Role, string> = Record.map(roles, ({ summary }) => summary)
