import { may } from "@app/domain/app-permissions"
import type { Staff } from "@app/domain/staff/staff"
import { Link } from "@tanstack/react-router"
import type { ReactNode } from "react"
import { SignOutButton } from "../auth/sign-out-button.tsx"
import { Avatar } from "../ui/avatar.tsx"
import { useSearchAt } from "../ui/list-places.ts"
import { Logo } from "../ui/logo.tsx"
import { Toast } from "../ui/toast.tsx"
import type { Destination } from "./destination.ts"

interface LayoutProps {
  readonly me: Staff
  readonly navigation: ReadonlyArray<Destination>
  readonly children: ReactNode
}

export const Layout = ({ me, navigation, children }: LayoutProps): ReactNode => {
  const searchAt = useSearchAt()
  return (
    <>
      <header className="border-b bg-surface px-4 sm:px-6">
        <div className="mx-auto flex max-w-6xl flex-wrap items-center gap-x-8">
          <Link to="/" className="my-3.5">
            <Logo />
          </Link>
          <nav
            aria-label="Main"
            className="order-last flex w-full flex-wrap gap-x-6 self-stretch md:order-none md:w-auto md:flex-1"
          >
            {navigation
              .filter(({ permission }) => may(me.details.role, permission))
              .map(({ route, label, icon: Icon }) => (
                <Link
                  key={label}
                  to={route.fullPath}
                  search={searchAt(route.fullPath)}
                  activeOptions={{ includeSearch: false }}
                  className="-mb-px flex min-h-10 items-center gap-2 border-b-2 border-transparent font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
                >
                  <Icon />
                  {label}
                </Link>
              ))}
          </nav>
          <div className="-mr-3 ml-auto flex items-center">
            <Link to="/profile" className="button button-quiet py-1">
              <Avatar name={me.details.name} />
              <span className="max-w-48 truncate max-sm:sr-only">{me.details.name}</span>
            </Link>
            <SignOutButton />
          </div>
        </div>
      </header>
      <main className="mx-auto box-content flex max-w-6xl flex-col gap-5 px-4 pt-6 pb-16 sm:px-6 sm:pt-8">
        {children}
      </main>
      <Toast />
    </>
  )
}
