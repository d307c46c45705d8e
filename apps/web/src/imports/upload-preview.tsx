import type { ImportTarget } from "@app/domain/imports/columns"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { type Array, Option } from "effect"
import { type ReactNode, useState } from "react"
import { Failure } from "../reading/failure.tsx"
import { Button } from "../ui/button.tsx"
import { Loading } from "../ui/loading.tsx"
import { Notice } from "../ui/notice.tsx"
import { Section } from "../ui/section.tsx"
import { Show } from "../ui/show.tsx"
import { Question } from "./question.tsx"
import { SheetPreview } from "./sheet-preview.tsx"
import { sheetsAtom, uploadOf } from "./upload-atoms.ts"
import type { Sheet } from "./workbook/sheet.ts"

interface SheetsProps {
  readonly target: ImportTarget
  readonly file: File
  readonly sheets: Array.NonEmptyReadonlyArray<Sheet>
}

const labelOf = ({ name, isHidden }: Sheet) => (
  <span>
    {name}
    <Show when={isHidden}> (hidden)</Show>
  </span>
)

const Sheets = ({ target, file, sheets }: SheetsProps) => {
  const [upload, setUpload] = useState(() => uploadOf(target, file, sheets[0]))
  return (
    <>
      <Show when={sheets.length > 1 || upload.sheet.isHidden}>
        <Question
          legend="Which sheet is to be imported?"
          answers={sheets.map((value) => ({ value, label: labelOf(value) }))}
          chosen={Option.some(upload.sheet)}
          onChoose={(sheet) => setUpload(uploadOf(target, file, sheet))}
        />
      </Show>
      {upload.sheet.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      <SheetPreview fields={target.fields} upload={upload} onChange={setUpload} />
    </>
  )
}

interface UploadPreviewProps {
  readonly target: ImportTarget
  readonly file: File
  readonly onCancel: () => void
}

export const UploadPreview = ({ target, file, onCancel }: UploadPreviewProps): ReactNode => {
  const result = useAtomValue(sheetsAtom(file))
  const cancel = (
    <Button look="quiet" onClick={onCancel}>
      Cancel
    </Button>
  )
  return (
    <Section title={`Preview of ${file.name}`} action={cancel}>
      {Result.builder(result)
        .onInitial(() => <Loading />)
        .onSuccess((sheets) => <Sheets target={target} file={file} sheets={sheets} />)
        .orElse(() => (
          <Failure result={result} />
        ))}
    </Section>
  )
}
