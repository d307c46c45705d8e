import type { Staff, StaffId } from "@app/domain/staff/staff"
import { reject } from "@app/form"
import { Effect } from "effect"
import type { ReactNode } from "react"
import { Remote } from "../reading/remote.tsx"
import { PageForm } from "../editing/page-form.tsx"
import { useFinish } from "../editing/use-finish.ts"
import { useRecordForm } from "../editing/use-record-form.ts"
import { BackLink } from "../ui/back-link.tsx"
import { Page } from "../ui/page.tsx"
import { StaffAccess } from "./staff-access.tsx"
import { staffAtom, updateStaff } from "./staff-atoms.ts"
import { StaffFields, StaffForm } from "./staff-fields.tsx"

const EditStaff = ({ staff }: { readonly staff: Staff }) => {
  const finish = useFinish("Changes saved")
  const form = useRecordForm(StaffForm, {
    record: staff,
    draft: "staff",
    save: (update, fields) =>
      updateStaff(update).pipe(
        Effect.catchTags({
          StaffEmailAlreadyInUseError: ({ message }) => reject(fields.email, message),
          LastAdminError: ({ message }) => reject(fields.role, message),
        }),
      ),
    onSuccess: () => void finish({ to: "/staff" }),
  })
  return (
    <PageForm form={form} submit="Save changes">
      <StaffFields fields={form.fields} />
    </PageForm>
  )
}

export default function EditStaffPage({ staffId }: { readonly staffId: StaffId }): ReactNode {
  return (
    <Page title="Edit staff member" width="narrow" back={<BackLink to="/staff">Staff</BackLink>}>
      <Remote atom={staffAtom(staffId)}>
        {(staff) => (
          <>
            <EditStaff staff={staff} />
            <StaffAccess staff={staff} />
          </>
        )}
      </Remote>
    </Page>
  )
}
