import { AmbiguousDatesError } from "@app/domain/features/imports/file-errors"
import { Result, useAtomRefresh, useAtomValue } from "@effect-atom/atom-react"
import { Option, Schema } from "effect"
import type { ReactNode } from "react"
import { Failure } from "../../api/failure.tsx"
import { Button } from "../../ui/button.tsx"
import { Loading } from "../../ui/loading.tsx"
import { Notice } from "../../ui/notice.tsx"
import { Section } from "../../ui/section.tsx"
import { Show } from "../../ui/show.tsx"
import { DateOrderChoice } from "./date-order-choice.tsx"
import { PreviewSummary } from "./preview-summary.tsx"
import { ProblemTable, ValidRowTable } from "./preview-tables.tsx"
import { previewAtom, type Upload } from "./upload-atoms.ts"

interface UploadPreviewProps {
  readonly upload: Upload
  readonly onChange: (upload: Upload) => void
  readonly onCancel: () => void
}

export const UploadPreview = ({ upload, onChange, onCancel }: UploadPreviewProps): ReactNode => {
  const result = useAtomValue(previewAtom(upload))
  const refresh = useAtomRefresh(previewAtom(upload))
  const isAmbiguous = Option.exists(Result.error(result), Schema.is(AmbiguousDatesError))
  const cancel = (
    <Button look="quiet" onClick={onCancel}>
      Cancel
    </Button>
  )
  const retry = (
    <Button busy={result.waiting} onClick={refresh}>
      Try again
    </Button>
  )
  return (
    <Section title={`Preview of ${upload.file.name}`} action={cancel}>
      <Show when={isAmbiguous || Option.isSome(upload.dateOrder)}>
        <DateOrderChoice
          chosen={upload.dateOrder}
          onChoose={(order) => onChange({ ...upload, dateOrder: Option.some(order) })}
        />
      </Show>
      {Result.builder(result)
        .onInitial(() => <Loading />)
        .onErrorTag("AmbiguousDatesError", ({ column, line }) => (
          <Notice tone="warning">
            The column {column} doesn't settle whether the day or the month comes first. Look at
            line {line}, and choose above.
          </Notice>
        ))
        // Sending the same file again wouldn't mend these.
        .onErrorTag(
          [
            "NotCsvError",
            "UnknownEncodingError",
            "MissingColumnsError",
            "UnendingRowError",
            "TooManyRowsError",
            "BodyTooLargeError",
            "UnreadableFileError",
          ],
          () => <Failure result={result} />,
        )
        .onSuccess((preview) => (
          <>
            <PreviewSummary upload={upload} preview={preview} />
            <ProblemTable preview={preview} />
            <ValidRowTable preview={preview} />
          </>
        ))
        .orElse(() => (
          <Failure result={result} action={retry} />
        ))}
    </Section>
  )
}
