import { useAtomRef } from "@effect-atom/atom-react"
import type { ReactNode } from "react"
import { PageForm } from "../editing/page-form.tsx"
import { today } from "../editing/today.ts"
import { useCreateForm } from "../editing/use-create-form.ts"
import { useFinish } from "../editing/use-finish.ts"
import { useRecordForm } from "../editing/use-record-form.ts"
import { InvoiceFields } from "./invoice-fields.tsx"
import { saveInvoice, stored, updateInvoice } from "./invoice-store.ts"
import { InvoiceForm, InvoiceId } from "./invoice.ts"

interface Props {
  readonly disabled: boolean
}

export const NewInvoice = ({ disabled }: Props): ReactNode => {
  const finish = useFinish("Invoice created")
  const form = useCreateForm(InvoiceForm, {
    Id: InvoiceId,
    draft: "invoice",
    initial: { issuedOn: today() },
    create: ({ details }, fields) => saveInvoice(details, fields),
    onSuccess: () => void finish({ to: ".", hash: "" }),
  })
  return (
    <PageForm form={form} submit="Create invoice">
      <InvoiceFields fields={form.fields} disabled={disabled} />
    </PageForm>
  )
}

export const EditInvoice = ({ disabled }: Props): ReactNode => {
  const finish = useFinish("Changes saved")
  const form = useRecordForm(InvoiceForm, {
    draft: "invoice",
    record: useAtomRef(stored),
    save: updateInvoice,
    onSuccess: () => void finish({ to: ".", hash: "" }),
  })
  return (
    <PageForm form={form} submit="Save changes">
      <InvoiceFields fields={form.fields} disabled={disabled} />
    </PageForm>
  )
}
