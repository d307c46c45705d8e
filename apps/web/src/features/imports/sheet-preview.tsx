import {
  AmbiguousDatesError,
  MissingColumnsError,
  UnknownEncodingError,
} from "@app/domain/features/imports/file-errors"
import type { ColumnReport } from "@app/domain/features/imports/import-fields"
import type { ReadingOptions } from "@app/domain/features/imports/reading-url-params"
import { Result, useAtomRefresh, useAtomValue } from "@effect-atom/atom-react"
import { Array, Option, Schema } from "effect"
import type { ReactNode } from "react"
import { Failure } from "../../reading/failure.tsx"
import { Button } from "../../ui/button.tsx"
import { Loading } from "../../ui/loading.tsx"
import { Notice } from "../../ui/notice.tsx"
import { Show } from "../../ui/show.tsx"
import { ColumnChoices } from "./column-choices.tsx"
import { ColumnQuestion } from "./column-question.tsx"
import { FixedValues } from "./fixed-values.tsx"
import { mapColumn } from "./map-column.ts"
import { PreviewSummary } from "./preview-summary.tsx"
import { ProblemTable, ValidRowTable } from "./preview-tables.tsx"
import { Question } from "./question.tsx"
import { previewAtom, type Upload } from "./upload-atoms.ts"

const dateOrders = [
  { value: "dmy", label: "Day first: 04/05 is 4 May" },
  { value: "mdy", label: "Month first: 04/05 is April 5" },
] as const

interface SheetPreviewProps {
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

export const SheetPreview = ({ upload, onChange }: SheetPreviewProps): ReactNode => {
  const result = useAtomValue(previewAtom(upload))
  const refresh = useAtomRefresh(previewAtom(upload))
  const offered = withOffers(upload, result)
  const { options, encodings, report } = offered
  const answer = (change: Partial<ReadingOptions>) =>
    onChange({ ...offered, options: { ...options, ...change } })
  const isAmbiguous = Option.exists(Result.error(result), Schema.is(AmbiguousDatesError))
  const retry = (
    <Button busy={result.waiting} onClick={refresh}>
      Try again
    </Button>
  )
  return (
    <>
      <Show when={encodings.length > 0}>
        <Question
          legend="Which of these is spelled right?"
          answers={encodings.map(({ encoding, names }) => ({
            value: encoding,
            label: names.join(", "),
          }))}
          chosen={Option.fromNullable(options.encoding)}
          // Headers are spelled anew too, so what was mapped by them no longer holds.
          onChoose={(encoding) => answer({ encoding, map: [] })}
        />
      </Show>
      <Show when={isAmbiguous || Option.isSome(options.dateOrder)}>
        <Question
          legend="How does this file write dates?"
          answers={dateOrders}
          chosen={options.dateOrder}
          onChoose={(order) => answer({ dateOrder: Option.some(order) })}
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
              report={shown}
              onChoose={(it) => onChange(mapColumn(offered, shown, it))}
            />
            <FixedValues values={options.set ?? []} onChange={(set) => answer({ set })} />
          </div>
        ),
      })}
      {Result.builder(result)
        .onSuccess((preview) => (
          <>
            <ProblemTable preview={preview} />
            <ValidRowTable preview={preview} />
          </>
        ))
        .orElse(() => null)}
    </>
  )
}
