import { LogOut } from "lucide-react"
import { lazy, type ReactNode } from "react"
import { DialogButton } from "../ui/dialog.tsx"
import { OnDemand } from "../ui/on-demand.tsx"

const SignOutDialog = lazy(() => import("./sign-out-dialog.tsx"))

export const SignOutButton = (): ReactNode => (
  <DialogButton
    look="quiet"
    label={
      <>
        <LogOut />
        <span className="max-sm:sr-only">Sign out</span>
      </>
    }
  >
    {(close) => (
      <OnDemand>
        <SignOutDialog onClose={close} />
      </OnDemand>
    )}
  </DialogButton>
)
