import type { ImportTarget } from "@app/domain/imports/columns"
import type { Import } from "@app/domain/imports/import"
import { Array } from "effect"
import { FileClock } from "lucide-react"
import type { ReactNode } from "react"
import { Remote } from "../reading/remote.tsx"
import { EmptyState } from "../ui/empty-state.tsx"
import { formatMoment } from "../ui/format.ts"
import { Section } from "../ui/section.tsx"
import { type Column, RowLink, Table } from "../ui/table.tsx"
import { formatCount, formatRows } from "./counts.ts"
import { importListAtom } from "./import-atoms.ts"
import { StatusBadge } from "./status-badge.tsx"

const count = "w-28 text-right tabular-nums max-md:hidden"

type Targets = ReadonlyArray<ImportTarget>

const columnsFor = (targets: Targets): ReadonlyArray<Column<Import>> => [
  {
    label: "Started",
    cell: ({ id, into, startedAt, total, author }) => (
      <>
        <RowLink to="/imports/$importId" params={{ importId: id }}>
          {formatMoment(startedAt)}
        </RowLink>
        <p className="truncate text-xs text-muted">
          {targets.find((it) => it.into === into)?.label ?? into}: {formatRows(total)}, by {author}
        </p>
      </>
    ),
  },
  { label: "Imported", className: count, cell: ({ imported }) => formatCount(imported) },
  { label: "Skipped", className: count, cell: ({ skipped }) => formatCount(skipped) },
  { label: "Rejected", className: count, cell: ({ rejected }) => formatCount(rejected) },
  {
    label: "Status",
    className: "w-28 pl-0 text-right md:w-36",
    cell: ({ status }) => <StatusBadge status={status} />,
  },
]

export const PastImports = ({ targets }: { readonly targets: Targets }): ReactNode => (
  <Section title="Past imports">
    <Remote atom={importListAtom}>
      {(imports) =>
        Array.match(imports, {
          onEmpty: () => (
            <EmptyState icon={FileClock} title="No imports yet">
              Each file that is imported will be listed here, with what became of its rows.
            </EmptyState>
          ),
          onNonEmpty: (rows) => (
            <Table label="Past imports" columns={columnsFor(targets)} rows={rows} />
          ),
        })
      }
    </Remote>
  </Section>
)
