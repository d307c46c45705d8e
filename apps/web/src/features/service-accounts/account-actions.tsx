import { Suspended } from "@app/domain/features/service-accounts/account-status"
import { isOpen } from "@app/domain/features/service-accounts/service-account-rules"
import type { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { Link } from "@tanstack/react-router"
import { Boolean, Schema } from "effect"
import { lazy, type ReactNode } from "react"
import { DialogButton } from "../../ui/dialog.tsx"
import { OnDemand } from "../../ui/on-demand.tsx"
import { Show } from "../../ui/show.tsx"
import { CloseDialog, ResumeDialog, SuspendDialog } from "./account-status-dialogs.tsx"

const MoveDialog = lazy(() => import("./move-dialog.tsx"))

/** For an account that is open, or whose day of closing is still ahead. */
export const AccountActions = ({ account }: { readonly account: ServiceAccount }): ReactNode => {
  const { swap, SwapDialog } = Boolean.match(Schema.is(Suspended)(account.status), {
    onTrue: () => ({ swap: "Resume", SwapDialog: ResumeDialog }),
    onFalse: () => ({ swap: "Suspend", SwapDialog: SuspendDialog }),
  })
  const end = Boolean.match(isOpen(account), {
    onTrue: () => "Close",
    onFalse: () => "Close sooner",
  })
  return (
    <div className="flex flex-wrap border-t px-1 py-1.5 sm:px-2">
      <Show when={isOpen(account)}>
        <Link
          to="/persons/$personId/accounts/$accountId/edit"
          params={{ personId: account.personId, accountId: account.id }}
          className="button button-quiet"
        >
          Edit
        </Link>
        <DialogButton label={swap} look="quiet">
          {(close) => <SwapDialog account={account} close={close} />}
        </DialogButton>
        <DialogButton label="Move out, move in" look="quiet">
          {(close) => (
            <OnDemand>
              <MoveDialog account={account} close={close} />
            </OnDemand>
          )}
        </DialogButton>
      </Show>
      <DialogButton label={end} look="quiet">
        {(close) => <CloseDialog account={account} close={close} />}
      </DialogButton>
    </div>
  )
}
