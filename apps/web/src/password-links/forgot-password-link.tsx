import { Link } from "@tanstack/react-router"
import type { ReactNode } from "react"
import { WithMail } from "../mail/mail-mode.tsx"

export default function ForgotPasswordLink(): ReactNode {
  return (
    <WithMail>
      <Link to="/forgot-password" className="text-accent underline">
        Forgot password?
      </Link>
    </WithMail>
  )
}
