// Kept for code that an earlier release scaffolded.
import { Link } from "@tanstack/react-router"
import { Plus } from "lucide-react"
import type { ReactNode } from "react"
import { Allowed } from "../auth/allowed.tsx"
import { pathOf } from "./record-kind.ts"

interface NewRecordLinkProps {
  readonly kind: { readonly path: string; readonly singular: string }
  readonly className: string
  /** The fields that the form starts with. */
  readonly preset?: Readonly<Record<string, string>>
}

/** @deprecated Write a typed `Link`. */
export const NewRecordLink = ({ kind, className, preset = {} }: NewRecordLinkProps): ReactNode => (
  <Allowed to="edit">
    <Link to={pathOf(kind, "new")} search={preset} className={className}>
      <Plus />
      New {kind.singular}
    </Link>
  </Allowed>
)
