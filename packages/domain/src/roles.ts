/**
 * The roles that staff can have. `read`, `edit` and `delete` cover every feature, and one such as
 * `tickets.edit` covers its own alone. A role's key is stored with its members and sent to callers,
 * so rename one by its label. Keep `admin`, which the first member gets.
 */
export const roles = {
  viewer: { label: "Viewer", summary: "Reads, and changes nothing", may: ["read"] },
  clerk: {
    label: "Clerk",
    summary: "Also creates and edits",
    may: ["read", "edit", "import", "export"],
  },
  admin: {
    label: "Admin",
    summary: "Also deletes, and manages staff",
    may: ["read", "edit", "import", "export", "delete", "manageStaff"],
  },
} as const
