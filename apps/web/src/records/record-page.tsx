// Kept for code that an earlier release scaffolded.
import { type Atom, Result, useAtomValue } from "@effect-atom/atom-react"
import { Link } from "@tanstack/react-router"
import { Option, String } from "effect"
import { Pencil } from "lucide-react"
import type { ReactNode } from "react"
import type { CallError } from "../api/call-error.ts"
import { Remote } from "../reading/remote.tsx"
import { Allowed } from "../auth/allowed.tsx"
import { ConfirmDialog } from "../editing/confirm-dialog.tsx"
import { useFinish } from "../editing/use-finish.ts"
import { RecordHistory } from "../history/record-history.tsx"
import type { ChildList } from "../shell/child-list.ts"
import { NotFoundPage } from "../shell/error-pages.tsx"
import { BackLink } from "../ui/back-link.tsx"
import { DialogButton } from "../ui/dialog.tsx"
import { Facts } from "../ui/facts.tsx"
import { Page } from "../ui/page.tsx"
import { Show } from "../ui/show.tsx"
import { ChildLists } from "./child-lists.tsx"
import { type AnyRecord, pathOf } from "./record-kind.ts"
import { type RecordView, valueOf } from "./record-view.ts"

interface Props<A extends AnyRecord, E> {
  readonly view: RecordView<A>
  readonly id: A["id"]
  readonly deleteAtom: Atom.AtomResultFn<Pick<A, "id" | "version">, void, E>
  readonly childLists: ReadonlyArray<ChildList>
  /** More to show, under the record's fields. */
  readonly children?: (record: A) => ReactNode
}

type Loaded<A extends AnyRecord, E> = Props<A, E> & { readonly record: A }

const DeleteButton = <A extends AnyRecord, E extends CallError>({
  view: { kind },
  record,
  deleteAtom,
}: Loaded<A, E>) => {
  const finish = useFinish(`${String.capitalize(kind.singular)} deleted`)
  return (
    <DialogButton label="Delete" look="quiet">
      {(close) => (
        <ConfirmDialog
          title={`Delete ${kind.titleOf(record)}?`}
          confirm={`Delete ${kind.singular}`}
          look="danger"
          atom={deleteAtom}
          input={record}
          onDone={() => void finish({ to: kind.path, replace: true })}
          onCancel={close}
        >
          This {kind.singular} is removed for good.
        </ConfirmDialog>
      )}
    </DialogButton>
  )
}

const none = <span className="text-muted">None</span>

const Overview = <A extends AnyRecord, E extends CallError>(props: Loaded<A, E>) => {
  const { view, record } = props
  const { kind } = view
  const title = kind.titleOf(record)
  const texts = view.textsOf(record)
  const isTitle = (field: string) => field === view.columns[0] && texts[field] === title
  const facts = view.fields
    .filter((field) => !isTitle(field))
    .map((field) => ({
      label: view.labels[field] ?? field,
      value: Option.getOrElse(valueOf(view, record, field), () => none),
      wide: /\n|.{60}/.test(texts[field] ?? ""),
    }))
  return (
    <Page
      title={title}
      back={<BackLink to={kind.path}>{String.capitalize(kind.plural)}</BackLink>}
      actions={
        <>
          <Allowed to="delete">
            <DeleteButton {...props} />
          </Allowed>
          <Allowed to="edit">
            <Link to={pathOf(kind, record.id, "edit")} className="button">
              <Pencil />
              Edit {kind.singular}
            </Link>
          </Allowed>
        </>
      }
    >
      <div className="grid items-start gap-x-10 gap-y-6 lg:grid-cols-[3fr_2fr]">
        <div className="flex min-w-0 flex-col gap-6">
          <Show when={facts.length > 0}>
            <div className="card p-4 sm:p-5">
              <Facts facts={facts} />
            </div>
          </Show>
          {props.children?.(record)}
          <ChildLists lists={props.childLists} topic={kind.topic} id={record.id} />
        </div>
        <RecordHistory topic={kind.topic} id={record.id} words={view} />
      </div>
    </Page>
  )
}

/** @deprecated A feature now writes out its own page. */
export const RecordPage = <A extends AnyRecord, E extends CallError>(
  props: Props<A, E>,
): ReactNode => {
  const { recordAtom, notFoundError } = props.view.kind
  const atom = recordAtom(props.id)
  return Result.builder(useAtomValue(atom))
    .onErrorIf(
      (error) => error instanceof notFoundError,
      () => <NotFoundPage />,
    )
    .orElse(() => (
      <Remote atom={atom}>{(record) => <Overview {...props} record={record} />}</Remote>
    ))
}
