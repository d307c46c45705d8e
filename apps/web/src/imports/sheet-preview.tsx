import { MissingColumnsError, UnknownEncodingError } from "@app/domain/imports/file-errors"
import type { ColumnReport } from "@app/domain/imports/columns"
import type { FileOptions } from "@app/domain/imports/file-url-params"
import { Result, useAtomRefresh, useAtomValue } from "@effect-atom/atom-react"
import { Array, Option, Schema } from "effect"
import type { ReactNode } from "react"
import { Failure } from "../reading/failure.tsx"
import { Button } from "../ui/button.tsx"
import { Loading } from "../ui/loading.tsx"
import { Notice } from "../ui/notice.tsx"
import { Show } from "../ui/show.tsx"
import { ColumnChoices } from "./column-choices.tsx"
import { ColumnQuestion } from "./column-question.tsx"
import type { Fields } from "./field-options.tsx"
import { FixedValues } from "./fixed-values.tsx"
import { mapColumn } from "./map-column.ts"
import { PreviewSummary } from "./preview-summary.tsx"
import { ProblemTable, ValidRowTable } from "./preview-tables.tsx"
import { ReadingQuestions } from "./reading-questions.tsx"
import { previewAtom, type Upload } from "./upload-atoms.ts"

interface SheetPreviewProps {
  readonly fields: Fields
  readonly upload: Upload
  readonly onChange: (upload: Upload) => void
}

/** The upload, with whatever the server's latest answer offers to choose from. */
const withOffers = (upload: Upload, result: Result.Result<ColumnReport, unknown>): Upload => {
  const error = Result.error(result)
  return {
    ...upload,
    encodings: Option.match(Option.filter(error, Schema.is(UnknownEncodingError)), {
      onSome: ({ choices }) => choices,
      onNone: () => upload.encodings,
    }),
    report: Option.firstSomeOf([
      Result.value(result),
      Option.map(Option.filter(error, Schema.is(MissingColumnsError)), ({ found }) => found),
      upload.report,
    ]),
  }
}

export const SheetPreview = ({ fields, upload, onChange }: SheetPreviewProps): ReactNode => {
  const result = useAtomValue(previewAtom(upload))
  const refresh = useAtomRefresh(previewAtom(upload))
  const offered = withOffers(upload, result)
  const { options, encodings, report } = offered
  const answer = (change: Partial<FileOptions>) =>
    onChange({ ...offered, options: { ...options, ...change } })
  const retry = (
    <Button busy={result.waiting} onClick={refresh}>
      Try again
    </Button>
  )
  return (
    <>
      <ReadingQuestions upload={offered} error={Result.error(result)} onAnswer={answer} />
      {Result.builder(result)
        .onInitial(() => <Loading />)
        .onErrorTag("AmbiguousDatesError", ({ header, line }) => (
          <Notice tone="warning">
            The column {header} doesn't settle whether the day or the month comes first. Look at
            line {line}, and choose above.
          </Notice>
        ))
        .onErrorTag("AmbiguousNumbersError", ({ header, line }) => (
          <Notice tone="warning">
            The column {header} doesn't settle which mark stands for decimals. Look at line {line},
            and choose above.
          </Notice>
        ))
        .onErrorTag("UnknownEncodingError", () => (
          <Show when={encodings.length > 0} otherwise={<Failure result={result} />}>
            <Notice tone="warning">
              The file doesn't say how its letters are encoded, so choose above. If none is right,
              save the file as "CSV UTF-8".
            </Notice>
          </Show>
        ))
        .onErrorTag("MissingColumnsError", ({ choices, found }) =>
          Array.match(choices, {
            onEmpty: () => <Failure result={result} />,
            onNonEmpty: ([choice]) => (
              <ColumnQuestion
                fields={fields}
                choice={choice}
                onChoose={(it) => onChange(mapColumn(offered, found, it))}
              />
            ),
          }),
        )
        // Sending the same file again wouldn't mend these.
        .onErrorTag(
          ["NotCsvError", "UnendingRowError", "TooManyRowsError", "BodyTooLargeError"],
          () => <Failure result={result} />,
        )
        .onSuccess((preview) => <PreviewSummary upload={upload} preview={preview} />)
        .orElse(() => (
          <Failure result={result} action={retry} />
        ))}
      {Option.match(report, {
        onNone: () => null,
        onSome: (shown) => (
          <div role="group" aria-label="Columns" className="card flex flex-col gap-4 p-4 sm:p-5">
            <div>
              <h3 className="font-semibold">Columns</h3>
              <p className="text-muted">
                Several columns can feed one field. They join in the order in which you choose them.
              </p>
            </div>
            <ColumnChoices
              fields={fields}
              report={shown}
              onChoose={(it) => onChange(mapColumn(offered, shown, it))}
            />
            <FixedValues
              fields={fields}
              values={options.set ?? []}
              onChange={(set) => answer({ set })}
            />
          </div>
        ),
      })}
      {Result.builder(result)
        .onSuccess((preview) => (
          <>
            <ProblemTable preview={preview} />
            <ValidRowTable fields={fields} preview={preview} />
          </>
        ))
        .orElse(() => null)}
    </>
  )
}
