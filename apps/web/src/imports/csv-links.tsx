import type { Permission } from "@app/domain/app-permissions"
import { Link } from "@tanstack/react-router"
import { Record } from "effect"
import { Download, FileUp } from "lucide-react"
import type { ReactNode } from "react"
import { Allowed } from "../auth/allowed.tsx"
import { stringifySearch } from "../shell/url.ts"

/** What a list shows, as its `.list` call is asked. */
interface View {
  readonly query: string
  readonly filter?: object | undefined
  readonly sort?: object | undefined
}

interface ExportLinkProps {
  readonly plural: string
  readonly view: View
  readonly children?: ReactNode
}

export const ExportLink = ({ plural, view, children = "Export" }: ExportLinkProps): ReactNode => {
  const { query, filter, sort } = view
  const asJson = Record.map({ filter, sort }, (it) =>
    JSON.stringify(it ?? {}).replace(/^\{\}$/, ""),
  )
  return (
    <Allowed to="export">
      <a
        href={`/api/${plural}.csv${stringifySearch({ query, ...asJson })}`}
        download
        className="button"
      >
        <Download />
        {children}
      </a>
    </Allowed>
  )
}

interface ImportLinkProps {
  readonly plural: string
  /** The permission to create these records. */
  readonly needs: Permission
}

export const ImportLink = ({ plural, needs }: ImportLinkProps): ReactNode => (
  <Allowed to="import">
    <Allowed to={needs}>
      <Link to="/imports" search={{ into: plural }} className="button">
        <FileUp />
        Import
      </Link>
    </Allowed>
  </Allowed>
)
