// Kept for code that an earlier release scaffolded.
import { String } from "effect"
import { Inbox } from "lucide-react"
import type { ReactNode } from "react"
import { SearchList } from "../api/search-list.tsx"
import { EmptyState } from "../ui/empty-state.tsx"
import { Page } from "../ui/page.tsx"
import { NewRecordLink } from "./new-record-link.tsx"
import type { AnyRecord } from "./record-kind.ts"
import { RecordTable } from "./record-table.tsx"
import type { RecordView } from "./record-view.ts"

interface RecordListPageProps<A extends AnyRecord> {
  readonly view: RecordView<A>
  readonly query: string
  /** Without one, the page has no search box. */
  readonly searchLabel?: string
}

/** @deprecated A feature now writes its list page around `RecordList`. */
export const RecordListPage = <A extends AnyRecord>({
  view,
  query,
  searchLabel = "",
}: RecordListPageProps<A>): ReactNode => {
  const { kind } = view
  const empty = (
    <EmptyState icon={Inbox} title={`No ${kind.plural} yet`}>
      Each {kind.singular} that is created will be listed here.
    </EmptyState>
  )
  return (
    <Page
      title={String.capitalize(kind.plural)}
      actions={<NewRecordLink kind={kind} className="button button-primary" />}
    >
      <SearchList
        label={searchLabel}
        searchable={searchLabel !== ""}
        atoms={kind.searchAtoms}
        query={query}
        empty={empty}
      >
        {(records) => <RecordTable view={view} records={records} />}
      </SearchList>
    </Page>
  )
}
