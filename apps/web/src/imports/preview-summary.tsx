import type { FilePreview } from "@app/domain/imports/preview"
import { Result, useAtom } from "@effect-atom/atom-react"
import { Navigate } from "@tanstack/react-router"
import type { ReactNode } from "react"
import { Failure } from "../reading/failure.tsx"
import { Button } from "../ui/button.tsx"
import { Notice } from "../ui/notice.tsx"
import { Show } from "../ui/show.tsx"
import { formatCount, formatRows } from "./counts.ts"
import { startImportAtom, type Upload } from "./upload-atoms.ts"

interface PreviewSummaryProps {
  readonly upload: Upload
  readonly preview: FilePreview
}

export const PreviewSummary = ({ upload, preview }: PreviewSummaryProps): ReactNode => {
  const { total, valid, ignoredColumns, warnings } = preview
  // In a promise mode the upload goes on when the clerk leaves the page.
  const [started, start] = useAtom(startImportAtom(upload), { mode: "promiseExit" })
  return (
    <>
      <div className="card flex flex-wrap items-center justify-between gap-4 p-4 sm:p-5">
        <div role="status" className="flex max-w-full flex-col gap-1 text-muted">
          <p className="text-base font-semibold text-ink">
            {formatCount(valid)} of {formatRows(total)} can be imported
          </p>
          <p>Rows that are already here will be skipped.</p>
          <Show when={ignoredColumns.length > 0}>
            <p className="line-clamp-3">Columns that are left out: {ignoredColumns.join(", ")}</p>
          </Show>
        </div>
        <Show when={valid > 0}>
          <Button look="primary" busy={started.waiting} onClick={() => void start()}>
            Import {formatRows(valid)}
          </Button>
        </Show>
      </div>
      {warnings.map(({ line, column, header, message }) => (
        <Notice key={column + message} tone="warning">
          Check {header}, first on line {line}. {message}
        </Notice>
      ))}
      {Result.builder(started)
        .onSuccess(({ id }) => <Navigate to="/imports/$importId" params={{ importId: id }} />)
        .orElse(() => (
          <Failure result={started} />
        ))}
    </>
  )
}
