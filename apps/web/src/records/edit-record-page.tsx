// Kept for code that an earlier release scaffolded.
import { Result, useAtomValue } from "@effect-atom/atom-react"
import type { ReactNode } from "react"
import type { CallError } from "../api/call-error.ts"
import { Remote } from "../reading/remote.tsx"
import { PageForm } from "../editing/page-form.tsx"
import { useFinish } from "../editing/use-finish.ts"
import { useRecordForm } from "../editing/use-record-form.ts"
import { BackLink } from "../ui/back-link.tsx"
import { Page } from "../ui/page.tsx"
import { type Editor, type FormOf, rejectNamedField } from "./editor.ts"
import { type AnyRecord, pathOf } from "./record-kind.ts"

interface Props<A extends AnyRecord, S extends FormOf<A>> extends Editor<A, S> {
  readonly id: NoInfer<A>["id"]
  readonly conflictError: new (...args: never) => { readonly current: NoInfer<A> }
}

const RecordForm = <A extends AnyRecord, S extends FormOf<A>>(
  props: Props<A, S> & { readonly record: A },
) => {
  const { kind, schema, Fields, update, record } = props
  const finish = useFinish("Changes saved")
  const form = useRecordForm<S, A["id"], A, CallError>(schema, {
    record,
    draft: kind.topic,
    save: (changed, fields) => rejectNamedField(fields, update(changed)),
    onSuccess: () => void finish({ to: pathOf(kind, record.id) }),
  })
  return (
    <PageForm form={form} submit="Save changes">
      <Fields fields={form.fields} />
    </PageForm>
  )
}

/** @deprecated Write the page out with `useRecordForm`, as the scaffold does now. */
export const EditRecordPage = <A extends AnyRecord, S extends FormOf<A>>(
  props: Props<A, S>,
): ReactNode => {
  const { kind, id } = props
  const title = Result.getOrElse(useAtomValue(kind.nameOf(id)), () => "Back")
  return (
    <Page
      title={`Edit ${kind.singular}`}
      width="narrow"
      back={<BackLink to={pathOf(kind, id)}>{title}</BackLink>}
    >
      <Remote atom={kind.recordAtom(id)}>
        {(record) => <RecordForm<A, S> {...props} record={record} />}
      </Remote>
    </Page>
  )
}
