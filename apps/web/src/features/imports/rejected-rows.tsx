import { type Import, importLimits } from "@app/domain/features/imports/import"
import { Option } from "effect"
import { Download } from "lucide-react"
import type { ReactNode } from "react"
import { formatMoment } from "../../ui/format.ts"
import { Section } from "../../ui/section.tsx"

export const RejectedRows = ({ run }: { readonly run: Import }): ReactNode => (
  <Section title="Rejected rows">
    {Option.match(run.rejectedKeptUntil, {
      onNone: () => (
        <p className="text-muted">
          They were kept for {importLimits.daysToKeepRejectedRows} days, and are now gone.
        </p>
      ),
      onSome: (keptUntil) => (
        <div className="card flex flex-wrap items-center gap-4 p-4 sm:p-5">
          <p className="min-w-48 flex-1 text-muted">
            Each has its line and the reason. Mend them in that file, and import it. They are kept
            until {formatMoment(keptUntil)}.
          </p>
          <a href={`/api/imports/${run.id}/rejected.csv`} download className="button">
            <Download />
            Download rejected rows
          </a>
        </div>
      ),
    })}
  </Section>
)
