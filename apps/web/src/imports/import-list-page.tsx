import type { ImportTarget } from "@app/domain/imports/columns"
import { useNavigate } from "@tanstack/react-router"
import { Array, Option } from "effect"
import { Download, FileUp } from "lucide-react"
import { type ReactNode, useId, useState } from "react"
import { Remote } from "../reading/remote.tsx"
import { stringifySearch } from "../shell/url.ts"
import { EmptyState } from "../ui/empty-state.tsx"
import { boxStyle, labelStyle } from "../ui/form/frame.tsx"
import { Page } from "../ui/page.tsx"
import { ExportLink } from "./csv-links.tsx"
import { FilePicker } from "./file-picker.tsx"
import { importTargetsAtom } from "./import-atoms.ts"
import { PastImports } from "./past-imports.tsx"
import { UploadPreview } from "./upload-preview.tsx"

interface ImportingProps {
  readonly targets: ReadonlyArray<ImportTarget>
  readonly target: ImportTarget
}

const TargetChoice = ({ targets, target }: ImportingProps) => {
  const id = useId()
  const navigate = useNavigate()
  const { into } = target
  return (
    <div className="flex flex-wrap items-end gap-2">
      <div className="min-w-56">
        <label htmlFor={id} className={labelStyle}>
          Import into
        </label>
        <select
          id={id}
          aria-describedby={`${id}-hint`}
          value={into}
          onChange={(event) =>
            void navigate({ to: "/imports", search: { into: event.target.value }, replace: true })
          }
          className={boxStyle}
        >
          {targets.map((it) => (
            <option key={it.into} value={it.into}>
              {it.label}
            </option>
          ))}
        </select>
      </div>
      <a href={`/api/imports/sample.csv${stringifySearch({ into })}`} download className="button">
        <Download />
        Sample file
      </a>
      <ExportLink plural={into} view={{ query: "" }}>
        Export all
      </ExportLink>
      <p id={`${id}-hint`} className="w-full text-muted">
        {target.description}
      </p>
    </div>
  )
}

const Importing = ({ targets, target }: ImportingProps) => {
  const [picked, setPicked] = useState(Option.none<{ file: File; count: number }>())
  const pick = (file: File) =>
    setPicked(Option.some({ file, count: (Option.getOrUndefined(picked)?.count ?? 0) + 1 }))
  return (
    <>
      <TargetChoice targets={targets} target={target} />
      <FilePicker onPick={pick} />
      {Option.match(picked, {
        onNone: () => <PastImports targets={targets} />,
        onSome: ({ file, count }) => (
          <UploadPreview
            // A new key drops the choices that were made before.
            key={`${target.into} ${count}`}
            target={target}
            file={file}
            onCancel={() => setPicked(Option.none())}
          />
        ),
      })}
    </>
  )
}

export default function ImportListPage({
  into,
}: {
  readonly into?: string | undefined
}): ReactNode {
  return (
    <Page title="Imports" description="Add many records at once, from a spreadsheet.">
      <Remote atom={importTargetsAtom}>
        {(targets) =>
          Array.match(targets, {
            onEmpty: () => (
              <EmptyState icon={FileUp} title="Nothing to import into">
                There is no kind of record that you can add from a file.
              </EmptyState>
            ),
            onNonEmpty: ([first]) => (
              <Importing
                targets={targets}
                target={targets.find((it) => it.into === into) ?? first}
              />
            ),
          })
        }
      </Remote>
    </Page>
  )
}
