import type { Staff } from "@app/domain/staff/staff"
import { Link } from "@tanstack/react-router"
import { Plus, Send } from "lucide-react"
import type { ReactNode } from "react"
import { Remote } from "../reading/remote.tsx"
import { roleLabels } from "../auth/role-labels.ts"
import { WithMail } from "../mail/mail-mode.tsx"
import { Avatar } from "../ui/avatar.tsx"
import { Page } from "../ui/page.tsx"
import { Show } from "../ui/show.tsx"
import { type Column, RowLink, Table } from "../ui/table.tsx"
import { LockoutBadge } from "./lockout-badge.tsx"
import { staffListAtom } from "./staff-atoms.ts"

const columns: ReadonlyArray<Column<Staff>> = [
  {
    label: "Name",
    cell: ({ id, details }) => (
      <div className="flex items-center gap-3">
        <Avatar name={details.name} />
        <div className="min-w-0">
          <RowLink to="/staff/$staffId" params={{ staffId: id }}>
            {details.name}
          </RowLink>
          <p className="truncate text-xs text-muted">{details.email}</p>
        </div>
      </div>
    ),
  },
  {
    label: "Role",
    className: "w-30 sm:w-64",
    cell: ({ id, details, active }) => (
      <div className="flex flex-wrap items-center gap-x-3">
        {roleLabels[details.role]}
        <Show when={!active}>
          <span className="badge bg-raised text-muted">Deactivated</span>
        </Show>
        <LockoutBadge staffId={id} />
      </div>
    ),
  },
]

export default function StaffListPage(): ReactNode {
  return (
    <Page
      title="Staff"
      description="Who can sign in, and what they may do."
      actions={
        <>
          <WithMail>
            <Link to="/staff/invite" className="button">
              <Send />
              Invite by email
            </Link>
          </WithMail>
          <Link to="/staff/new" className="button button-primary">
            <Plus />
            New staff member
          </Link>
        </>
      }
    >
      <Remote atom={staffListAtom}>
        {(staff) => <Table label="Staff" columns={columns} rows={staff} />}
      </Remote>
    </Page>
  )
}
