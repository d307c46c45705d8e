import type { Role } from "@app/domain/app-permissions"

export const roleLabels: Record<Role, string> = { viewer: "Viewer", clerk: "Clerk", admin: "Admin" }

export const roleSummaries: Record<Role, string> = {
  viewer: "Reads, and changes nothing",
  clerk: "Also creates and edits",
  admin: "Also deletes, and manages staff",
}
