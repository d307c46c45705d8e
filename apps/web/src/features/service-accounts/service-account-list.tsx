import type { PersonId } from "@app/domain/features/persons/person"
import { Link } from "@tanstack/react-router"
import { Array } from "effect"
import { Gauge, Plus } from "lucide-react"
import type { ReactNode } from "react"
import { Remote } from "../../reading/remote.tsx"
import { Allowed } from "../../auth/allowed.tsx"
import { EmptyState } from "../../ui/empty-state.tsx"
import { Section } from "../../ui/section.tsx"
import { accountListAtom } from "./service-account-atoms.ts"
import { ServiceAccountCard } from "./service-account-card.tsx"

export const ServiceAccountList = ({ personId }: { readonly personId: PersonId }): ReactNode => (
  <Section
    title="Accounts"
    action={
      <Allowed to="edit">
        <Link
          to="/persons/$personId/accounts/new"
          params={{ personId }}
          className="button button-primary"
        >
          <Plus />
          Open an account
        </Link>
      </Allowed>
    }
  >
    <Remote atom={accountListAtom(personId)}>
      {Array.match({
        onEmpty: () => (
          <EmptyState icon={Gauge} title="No accounts yet">
            This person's water, electricity and gas accounts will be listed here.
          </EmptyState>
        ),
        onNonEmpty: (accounts) =>
          accounts.map((account) => <ServiceAccountCard key={account.id} account={account} />),
      })}
    </Remote>
  </Section>
)
