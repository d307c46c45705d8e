import { blank } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Boolean, String } from "effect"
import { type ReactNode, useState } from "react"
import type { Call } from "../api/calls.ts"
import type { CallError } from "../api/call-error.ts"
import { AlreadySaved } from "../editing/already-saved.tsx"
import { newId } from "../editing/new-id.ts"
import { PageForm } from "../editing/page-form.tsx"
import { useCreateForm } from "../editing/use-create-form.ts"
import { useFinish } from "../editing/use-finish.ts"
import { BackLink } from "../ui/back-link.tsx"
import { Page } from "../ui/page.tsx"
import { blaming, type Editor, type FormOf } from "./editor.ts"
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

export const CreateRecordPage = <A extends AnyRecord, S extends FormOf<A>>(
  props: Props<A, S>,
): ReactNode => {
  const { kind, schema, Fields, create, update, preset = {} } = props
  const finish = useFinish(`${String.capitalize(kind.singular)} created`)
  const [id] = useState(() => newId(kind.Id))
  const form = useCreateForm<S, A, CallError, CallError>(schema, {
    initial: { ...blank<S["Type"], S["Encoded"], S>(schema), ...preset },
    draft: [kind.topic, ...Object.values(preset)].join(),
    create: (details, fields) => blaming(fields, create({ id, details })),
    amend: (details, { version }, fields) => blaming(fields, update({ id, version, details })),
    onSuccess: () => void finish({ to: pathOf(kind, id) }),
  })
  const failure = Result.builder(form.result)
    .onErrorIf(
      (error) => error instanceof props.idTakenError,
      () => <AlreadySaved to={pathOf(kind, id)} />,
    )
    .orNull()
  const back = <BackLink to={kind.path}>{String.capitalize(kind.plural)}</BackLink>
  return (
    <Page title={`New ${kind.singular}`} width="narrow" back={back}>
      <PageForm
        form={form}
        submit={Boolean.match(form.created, {
          onTrue: () => "Save changes",
          onFalse: () => `Create ${kind.singular}`,
        })}
        failure={failure}
      >
        <Fields fields={form.fields} />
      </PageForm>
    </Page>
  )
}
