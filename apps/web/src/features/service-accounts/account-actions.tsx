import { Suspended } from "@app/domain/features/service-accounts/account-status"
import type { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { Link } from "@tanstack/react-router"
import { Boolean, Schema } from "effect"
import type { ReactNode } from "react"
import { DialogButton } from "../../ui/dialog.tsx"
import { CloseDialog, SuspendOrResumeDialog } from "./account-status-dialogs.tsx"

export const AccountActions = ({ account }: { readonly account: ServiceAccount }): ReactNode => {
  const swap = Boolean.match(Schema.is(Suspended)(account.status), {
    onTrue: () => "Resume",
    onFalse: () => "Suspend",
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
      <DialogButton label={swap} look="quiet">
        {(close) => <SuspendOrResumeDialog account={account} close={close} />}
      </DialogButton>
      <DialogButton label="Close" look="quiet">
        {(close) => <CloseDialog account={account} close={close} />}
      </DialogButton>
    </div>
  )
}
