import { Suspended } from "@app/domain/service-accounts/account-status"
import type { ServiceAccount } from "@app/domain/service-accounts/service-account"
import { Link } from "@tanstack/react-router"
import { Boolean, Schema } from "effect"
import type { ReactNode } from "react"
import { DialogButton } from "../ui/dialog.tsx"
import { CloseDialog, ResumeDialog, SuspendDialog } from "./account-status-dialogs.tsx"

export const AccountActions = ({ account }: { readonly account: ServiceAccount }): ReactNode => {
  const { label, SwapDialog } = Boolean.match(Schema.is(Suspended)(account.status), {
    onTrue: () => ({ label: "Resume", SwapDialog: ResumeDialog }),
    onFalse: () => ({ label: "Suspend", SwapDialog: SuspendDialog }),
  })
  return (
    <div className="flex flex-wrap border-t px-1 py-1.5 sm:px-2">
      <Link
        to="/persons/$personId/accounts/$accountId/edit"
        params={{ personId: account.personId, accountId: account.id }}
        className="button button-quiet"
      >
        Edit
      </Link>
      <DialogButton key={label} label={label} look="quiet">
        {(close) => <SwapDialog account={account} close={close} />}
      </DialogButton>
      <DialogButton label="Close" look="quiet">
        {(close) => <CloseDialog account={account} close={close} />}
      </DialogButton>
    </div>
  )
}
