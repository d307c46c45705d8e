import { may } from "@app/domain/app-permissions"
import { Navigate } from "@tanstack/react-router"
import { Array, Option } from "effect"
import { Sprout } from "lucide-react"
import type { ReactNode } from "react"
import { Remote } from "../reading/remote.tsx"
import { meAtom } from "../auth/auth-atoms.ts"
import { EmptyState } from "../ui/empty-state.tsx"
import { Page } from "../ui/page.tsx"
import type { Destination } from "./destination.ts"

const NoFeaturePage = () => (
  <Page title="Welcome" width="narrow">
    <EmptyState
      icon={Sprout}
      title="There is no feature here yet"
      action={
        <code className="card px-3 py-2 select-all">
          pnpm scaffold book title:text price:money:optional
        </code>
      }
    >
      To add one, run a command like this in the project's folder, and start the app again.
    </EmptyState>
  </Page>
)

export const HomePage = ({ homes }: { readonly homes: ReadonlyArray<Destination> }): ReactNode => (
  <Remote atom={meAtom}>
    {({ details }) =>
      Option.match(
        Array.findFirst(homes, ({ permission }) => may(details.role, permission)),
        {
          onNone: () => <NoFeaturePage />,
          onSome: ({ route }) => <Navigate to={route.fullPath} replace />,
        },
      )
    }
  </Remote>
)
