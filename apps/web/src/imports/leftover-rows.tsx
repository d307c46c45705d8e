import { type Import, importLimits } from "@app/domain/imports/import"
import { Option } from "effect"
import { Download } from "lucide-react"
import type { ReactNode } from "react"
import { formatMoment } from "../ui/format.ts"
import { Section } from "../ui/section.tsx"

const kinds = {
  rejected: {
    title: "Rejected rows",
    advice: "Each has its line and the reason. Mend them in that file, and import it.",
  },
  skipped: { title: "Skipped rows", advice: "Each has its line and the record that it matched." },
}

interface Props {
  readonly run: Import
  readonly kind: keyof typeof kinds
}

export const LeftoverRows = ({ run, kind }: Props): ReactNode => (
  <Section title={kinds[kind].title}>
    {Option.match(run[`${kind}KeptUntil`], {
      onNone: () => (
        <p className="text-muted">
          They are gone. Such rows are kept for {importLimits.daysToKeepRejectedRows} days.
        </p>
      ),
      onSome: (keptUntil) => (
        <div className="card flex flex-wrap items-center gap-4 p-4 sm:p-5">
          <p className="min-w-48 flex-1 text-muted">
            {kinds[kind].advice} They are kept until {formatMoment(keptUntil)}.
          </p>
          <a href={`/api/imports/${run.id}/${kind}.csv`} download className="button">
            <Download />
            Download {kind} rows
          </a>
        </div>
      ),
    })}
  </Section>
)
