import { PersonId } from "@app/domain/features/persons/person"
import { Link } from "@tanstack/react-router"
import { Plus } from "lucide-react"
import type { ReactNode } from "react"
import { Allowed } from "../../auth/allowed.tsx"
import { RemoteList } from "../../reading/remote-list.tsx"
import { Section } from "../../ui/section.tsx"
import { requestsByPersonAtom } from "./request-atoms.ts"
import { RequestTable } from "./request-table.tsx"

const empty = <p className="card p-4 text-muted">No requests yet.</p>

export const RequestsByPerson = ({ parentId }: { readonly parentId: string }): ReactNode => (
  <Allowed to="requests.read">
    <Section
      title="Requests"
      action={
        <Allowed to="requests.edit">
          <Link
            to="/requests/new"
            search={{ personId: PersonId.make(parentId) }}
            className="button"
          >
            <Plus />
            New request
          </Link>
        </Allowed>
      }
    >
      <RemoteList atom={requestsByPersonAtom(parentId)} empty={empty}>
        {(rows) => <RequestTable label="Requests" rows={rows} without="personId" />}
      </RemoteList>
    </Section>
  </Allowed>
)
