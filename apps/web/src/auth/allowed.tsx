import { may, type Permission } from "@app/domain/app-permissions"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Option } from "effect"
import { Lock } from "lucide-react"
import type { ReactNode } from "react"
import { EmptyState } from "../ui/empty-state.tsx"
import { Page } from "../ui/page.tsx"
import { Show } from "../ui/show.tsx"
import { meAtom } from "./auth-atoms.ts"

interface AllowedProps {
  readonly to: Permission
  readonly children: ReactNode
}

/** Tells what the member who is signed in may do. */
export const useMay = (): ((permission: Permission) => boolean) => {
  const me = Result.value(useAtomValue(meAtom))
  return (permission) => Option.exists(me, ({ details }) => may(details.role, permission))
}

/** Hides what the role may not do. That is a courtesy: the server does the refusing. @public */
export const Allowed = ({ to, children }: AllowedProps): ReactNode => (
  <Show when={useMay()(to)}>{children}</Show>
)

/** @public */
export const NotAllowedPage = (): ReactNode => (
  <Page title="Not allowed" width="narrow">
    <EmptyState icon={Lock} title="Your role doesn't allow this">
      An admin can change your role.
    </EmptyState>
  </Page>
)

export const AllowedPage = ({ to, children }: AllowedProps): ReactNode => (
  <Show when={useMay()(to)} otherwise={<NotAllowedPage />}>
    {children}
  </Show>
)
