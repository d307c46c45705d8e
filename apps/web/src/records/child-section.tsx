// Kept for code that an earlier release scaffolded.
import { String } from "effect"
import type { ReactNode } from "react"
import type { CallError } from "../api/call-error.ts"
import type { PagedAtom } from "../api/paged-query.ts"
import { RemoteList } from "../reading/remote-list.tsx"
import { Section } from "../ui/section.tsx"
import { NewRecordLink } from "./new-record-link.tsx"
import type { AnyRecord } from "./record-kind.ts"
import { RecordTable } from "./record-table.tsx"
import type { RecordView } from "./record-view.ts"

interface ChildSectionProps<A extends AnyRecord> {
  readonly view: RecordView<A>
  readonly atomOf: (parentId: string) => PagedAtom<A, unknown, CallError>
  readonly parentId: string
  /** The field in which a new record names this parent. */
  readonly field: keyof A["details"] & string
}

/** @deprecated A feature now writes out its own child list. */
export const ChildSection = <A extends AnyRecord>({
  view,
  atomOf,
  parentId,
  field,
}: ChildSectionProps<A>): ReactNode => {
  const { kind } = view
  const table = (records: ReadonlyArray<A>) => {
    const tellsNothing = (column: string) =>
      records.every((record) => view.textsOf(record)[column] === parentId)
    const columns = view.columns.filter((column) => !tellsNothing(column)).slice(0, 3)
    return <RecordTable view={{ ...view, columns }} records={records} />
  }
  return (
    <Section
      title={String.capitalize(kind.plural)}
      action={<NewRecordLink kind={kind} className="button" preset={{ [field]: parentId }} />}
    >
      <RemoteList
        atom={atomOf(parentId)}
        empty={<p className="card p-4 text-muted">No {kind.plural} yet.</p>}
      >
        {table}
      </RemoteList>
    </Section>
  )
}
