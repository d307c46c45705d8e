import { importLimits } from "@app/domain/imports/import"
import { FileUp } from "lucide-react"
import { type ChangeEvent, type ReactNode, useId } from "react"
import { formatRows } from "./counts.ts"

/** The input lies unseen over the whole box, so the browser itself handles clicks, keys and drops. */
export const FilePicker = ({ onPick }: { readonly onPick: (file: File) => void }): ReactNode => {
  const id = useId()
  const pick = ({ target }: ChangeEvent<HTMLInputElement>) => {
    Array.from(target.files ?? []).forEach((file) => onPick(file))
    // Otherwise a file that was mended couldn't be picked again.
    target.value = ""
  }
  return (
    <div className="relative flex items-center gap-4 rounded-xl border border-dashed border-line-strong bg-surface p-5 outline-offset-2 outline-accent hover:border-accent has-focus-visible:outline-2">
      <span className="rounded-full bg-accent-soft p-3 text-accent">
        <FileUp className="size-6" />
      </span>
      <div>
        <label htmlFor={id} className="text-base font-semibold">
          Choose a CSV file or an Excel workbook, or drop one here
        </label>
        <p id={`${id}-hint`} className="mt-1 text-muted">
          Up to {importLimits.megabytes} MB and {formatRows(importLimits.rows)}. You see a preview
          before anything is saved.
        </p>
      </div>
      <input
        id={id}
        type="file"
        title=""
        aria-describedby={`${id}-hint`}
        className="absolute inset-0 size-full cursor-pointer opacity-0 file:cursor-pointer"
        onChange={pick}
      />
    </div>
  )
}
