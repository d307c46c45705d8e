import { type Request, RequestStatus } from "@app/domain/features/requests/request"
import type { requestListing } from "@app/domain/features/requests/request-listing"
import { Link } from "@tanstack/react-router"
import { Inbox, Plus } from "lucide-react"
import type { ReactNode } from "react"
import { Allowed } from "../../auth/allowed.tsx"
import { ExportLink, ImportLink } from "../../imports/csv-links.tsx"
import { choiceFilter, flagFilter, recordFilter } from "../../records/filters/any-of-filters.tsx"
import type { Filters } from "../../records/filters/filter-control.ts"
import { momentFilter } from "../../records/filters/moment-filter.ts"
import { dateFilter } from "../../records/filters/range-filters.tsx"
import { staffFilter } from "../../records/filters/staff-filter.tsx"
import type { ListParams } from "../../records/list-params.ts"
import { RecordList } from "../../records/record-list.tsx"
import { deleteAction, type Selectable } from "../../records/selection/action.ts"
import { EmptyState } from "../../ui/empty-state.tsx"
import { Page } from "../../ui/page.tsx"
import { personSource } from "../persons/person-source.ts"
import { deleteRequest, requestList } from "./request-atoms.ts"
import { requestLabels, requestTitle, requestStateLabels as stateLabels } from "./request-labels.ts"
import { moveTo } from "./request-state.tsx"
import { RequestTable } from "./request-table.tsx"

const labels = { ...requestLabels, createdAt: "Created", updatedAt: "Last changed" }

const filters: Filters<typeof requestListing> = {
  personId: recordFilter(labels.personId, personSource),
  assigneeId: staffFilter(labels.assigneeId, { optional: true }),
  dueOn: dateFilter(labels.dueOn),
  status: choiceFilter(labels.status, stateLabels),
  confidential: flagFilter(labels.confidential),
  createdAt: momentFilter(labels.createdAt),
  updatedAt: momentFilter(labels.updatedAt),
}

const selectable: Selectable<Request> = {
  nouns: ["request", "requests"],
  nameOf: requestTitle,
  actions: [
    ...RequestStatus.literals.map(moveTo),
    deleteAction({
      permission: "requests.delete",
      consequence: "They are removed for good, with all that is kept in them.",
      run: deleteRequest,
    }),
  ],
}

export default function RequestListPage({ params }: { readonly params: ListParams }): ReactNode {
  return (
    <Page
      title="Requests"
      actions={
        <>
          <ExportLink plural="requests" view={requestList.read(params).request} />
          <ImportLink plural="requests" needs="requests.edit" />
          <Allowed to="requests.edit">
            <Link to="/requests/new" className="button button-primary">
              <Plus />
              New request
            </Link>
          </Allowed>
        </>
      }
    >
      <RecordList
        list={requestList}
        params={params}
        searchLabel="Search by subject"
        filters={filters}
        sortLabels={labels}
        selectable={selectable}
        empty={
          <EmptyState icon={Inbox} title="No requests yet">
            Each request that is created will be listed here.
          </EmptyState>
        }
      >
        {(rows, controls) => <RequestTable rows={rows} {...controls} />}
      </RecordList>
    </Page>
  )
}
