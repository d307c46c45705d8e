import {
  closingOf,
  phaseOn,
  suspensionOf,
} from "@app/domain/features/service-accounts/account-on-day"
import { Link } from "@tanstack/react-router"
import { Boolean, Option } from "effect"
import { type ComponentType, lazy, type ReactNode } from "react"
import { DialogButton } from "../../ui/dialog.tsx"
import { OnDemand } from "../../ui/on-demand.tsx"
import type { AccountDialogProps, AccountOnDay } from "./account-dialog.ts"
import { CancelClosingDialog, CloseDialog, CloseLaterDialog } from "./closing-dialogs.tsx"
import { CancelMoveDialog, PostponeMoveDialog } from "./move-ahead-dialogs.tsx"
import { ResumeDialog, SuspendDialog } from "./suspension-dialogs.tsx"

const MoveDialog = lazy(() => import("./move-dialog.tsx"))

type Action = readonly [label: string, Dialog: ComponentType<AccountDialogProps>]

const suspensionAction = ({ account, today }: AccountOnDay): Action =>
  Option.match(suspensionOf(account), {
    onNone: () => ["Suspend", SuspendDialog],
    onSome: () =>
      Boolean.match(phaseOn(account, today) === "Suspended", {
        onTrue: () => ["Resume", ResumeDialog],
        onFalse: () => ["Call off suspension", ResumeDialog],
      }),
  })

const endings = {
  none: [
    ["Move out, move in", MoveDialog],
    ["Close", CloseDialog],
  ],
  closing: [
    ["Move out, move in", MoveDialog],
    ["Close sooner", CloseDialog],
    ["Close later", CloseLaterDialog],
    ["Call off closing", CancelClosingDialog],
  ],
  move: [
    ["Change moving day", PostponeMoveDialog],
    ["Call off move", CancelMoveDialog],
    ["Close sooner", CloseDialog],
  ],
} satisfies Record<string, ReadonlyArray<Action>>

const endingActions = ({ account }: AccountOnDay): ReadonlyArray<Action> =>
  Option.match(closingOf(account), {
    onNone: () => endings.none,
    onSome: () =>
      Option.match(account.movedTo, { onNone: () => endings.closing, onSome: () => endings.move }),
  })

/** For an account that hasn't closed yet. */
export const AccountActions = (props: AccountOnDay): ReactNode => (
  <div className="flex flex-wrap border-t px-1 py-1.5 sm:px-2">
    <Link
      to="/persons/$personId/accounts/$accountId/edit"
      params={{ personId: props.account.personId, accountId: props.account.id }}
      className="button button-quiet"
    >
      Edit
    </Link>
    {/* By place, so that a button keeps its open dialog and the focus when its label changes. */}
    {[suspensionAction(props), ...endingActions(props)].map(([label, Dialog], place) => (
      <DialogButton key={place} label={label} look="quiet">
        {(close) => (
          <OnDemand>
            <Dialog {...props} close={close} />
          </OnDemand>
        )}
      </DialogButton>
    ))}
  </div>
)
