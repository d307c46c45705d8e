import { productName } from "@app/domain/product"
import type { ReactNode } from "react"
import { Dialog } from "../ui/dialog.tsx"
import { SignInForm } from "./sign-in-form.tsx"

export default function SignInDialog({ email }: { readonly email: string }): ReactNode {
  return (
    <Dialog title="Your session has ended">
      <title>{`Sign in · ${productName}`}</title>
      <p className="text-muted">
        Sign in again to go on where you were. What you have typed is kept, unless someone else
        signs in.
      </p>
      <SignInForm email={email} />
    </Dialog>
  )
}
