// Kept for code that an earlier release scaffolded.
import { blank } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { String } from "effect"
import type { ReactNode } from "react"
import type { Call } from "../api/calls.ts"
import type { CallError } from "../api/call-error.ts"
import { AlreadySaved } from "../editing/already-saved.tsx"
import { PageForm } from "../editing/page-form.tsx"
import { useCreateForm } from "../editing/use-create-form.ts"
import { useFinish } from "../editing/use-finish.ts"
import { BackLink } from "../ui/back-link.tsx"
import { Page } from "../ui/page.tsx"
import { type Editor, type FormOf, rejectNamedField } from "./editor.ts"
import { type AnyRecord, pathOf } from "./record-kind.ts"

interface Props<A extends AnyRecord, S extends FormOf<A>> extends Editor<A, S> {
  readonly create: (request: {
    readonly id: NoInfer<A>["id"]
    readonly details: NoInfer<S>["Type"]
  }) => Call<NoInfer<A>, CallError>
  readonly idTakenError: new (...args: never) => object
  /** The fields that the form starts with. */
  readonly preset?: Readonly<Record<string, string>>
}

/** @deprecated Write the page out with `useCreateForm`, as the scaffold does now. */
export const CreateRecordPage = <A extends AnyRecord, S extends FormOf<A>>(
  props: Props<A, S>,
): ReactNode => {
  const { kind, schema, Fields, create, preset = {} } = props
  const finish = useFinish(`${String.capitalize(kind.singular)} created`)
  const form = useCreateForm<S, A["id"], A, CallError>(schema, {
    Id: kind.Id,
    initial: { ...blank<S["Type"], S["Encoded"], S>(schema), ...preset },
    draft: [kind.topic, ...Object.values(preset)].join(),
    create: (record, fields) => rejectNamedField(fields, create(record)),
    onSuccess: ({ id }) => void finish({ to: pathOf(kind, id) }),
  })
  const failure = Result.builder(form.result)
    .onErrorIf(
      (error) => error instanceof props.idTakenError,
      () => <AlreadySaved to={pathOf(kind, form.recordId)} />,
    )
    .orNull()
  const back = <BackLink to={kind.path}>{String.capitalize(kind.plural)}</BackLink>
  return (
    <Page title={`New ${kind.singular}`} width="narrow" back={back}>
      <PageForm form={form} submit={`Create ${kind.singular}`} failure={failure}>
        <Fields fields={form.fields} />
      </PageForm>
    </Page>
  )
}
