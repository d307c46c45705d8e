import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Array, Option } from "effect"
import { type ReactNode, useState } from "react"
import { Failure } from "../../reading/failure.tsx"
import { Button } from "../../ui/button.tsx"
import { Loading } from "../../ui/loading.tsx"
import { Section } from "../../ui/section.tsx"
import { Show } from "../../ui/show.tsx"
import { Question } from "./question.tsx"
import { SheetPreview } from "./sheet-preview.tsx"
import { sheetsAtom, uploadOf } from "./upload-atoms.ts"
import type { Sheet } from "./workbook.ts"

const Sheets = ({ sheets }: { readonly sheets: Array.NonEmptyReadonlyArray<Sheet> }) => {
  const [upload, setUpload] = useState(() => uploadOf(sheets[0]))
  return (
    <>
      <Show when={sheets.length > 1}>
        <Question
          legend="Which sheet is to be imported?"
          answers={sheets.map((value) => ({ value, label: value.name }))}
          chosen={Option.some(upload.sheet)}
          onChoose={(sheet) => setUpload(uploadOf(sheet))}
        />
      </Show>
      <SheetPreview upload={upload} onChange={setUpload} />
    </>
  )
}

interface UploadPreviewProps {
  readonly file: File
  readonly onCancel: () => void
}

export const UploadPreview = ({ file, onCancel }: UploadPreviewProps): ReactNode => {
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
        .onSuccess((sheets) => <Sheets sheets={sheets} />)
        .orElse(() => (
          <Failure result={result} />
        ))}
    </Section>
  )
}
