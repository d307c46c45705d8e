import { StoredFileId } from "@app/domain/files/stored-file"
import { type Field, useField } from "@app/form"
import { Atom, Result, useAtom, useAtomValue } from "@effect-atom/atom-react"
import { Array, Boolean, Effect, Option, Schema } from "effect"
import { constVoid } from "effect/Function"
import { type ReactNode, useRef, useState } from "react"
import { runtime } from "../api/api.ts"
import { watchingSession } from "../api/calls.ts"
import { boxStyle, Frame } from "../ui/form/frame.tsx"
import { RemoveFileButton } from "../ui/form/remove-file-button.tsx"
import { type Labelled, type Maybe, useControl } from "../ui/form/use-control.ts"
import { Show } from "../ui/show.tsx"
import { FileLink } from "./file-link.tsx"
import { storedFileAtom } from "./stored-file-atoms.ts"
import { upload } from "./upload.ts"

interface Props extends Labelled {
  readonly field: Field<string, Maybe<StoredFileId>>
}

// The field holds this until an upload has ended well. Its schema refuses it, so that an optional
// file isn't dropped in silence, also after a reload.
const unfinished = "(unfinished)"

const asId = Option.liftPredicate(Schema.is(StoredFileId))

const progressAtom = Atom.family((_: Props["field"]) => Atom.make(0))

/** A second file interrupts the first. One that ends after its field was reset is left unused. */
const uploadAtom = Atom.family((field: Props["field"]) =>
  runtime.fn((file: File, get) =>
    watchingSession(upload(file, (fraction) => get.set(progressAtom(field), fraction))).pipe(
      Effect.tap(({ id }) =>
        Effect.when(
          Effect.sync(() => field.set(id)),
          () => field.get() === unfinished,
        ),
      ),
      Effect.tapError(() => Effect.sync(field.blur)),
    ),
  ),
)

const noNameAtom = Atom.make("")

const nameAtom = Atom.family((id: StoredFileId) =>
  Atom.map(storedFileAtom(id), (file) =>
    Result.getOrElse(
      Result.map(file, ({ name }) => name),
      () => "A file",
    ),
  ),
)

const useFileName = (held: string) =>
  useAtomValue(Option.match(asId(held), { onNone: () => noNameAtom, onSome: nameAtom }))

/** Uploads a file as soon as it is chosen, and holds its ID. A submit waits for the upload. */
export const UploadInput = ({ field, ...labelled }: Props): ReactNode => {
  const [result, send] = useAtom(uploadAtom(field), { mode: "promiseExit" })
  const [progress, setProgress] = useAtom(progressAtom(field))
  const { value, conflict } = useField(field)
  const theirs = Option.getOrElse(conflict, () => "")
  const names = { [value]: useFileName(value), [theirs]: useFileName(theirs) }
  const problems: Partial<Record<string, string>> = {
    "": "Choose a file.",
    [unfinished]: Option.match(Result.error(result), {
      onNone: () => "The upload didn't finish. Choose the file again.",
      onSome: ({ message }) => message,
    }),
  }
  const control = useControl(
    field,
    (held) => names[held] ?? "",
    (held) => problems[held],
  )
  const uploading = result.waiting && value === unfinished
  const input = useRef<HTMLInputElement>(null)
  const [replaced, setReplaced] = useState("")

  const start = (file: File) => {
    Option.match(asId(value), { onNone: constVoid, onSome: setReplaced })
    setProgress(0)
    // Only a change of value clears the error of an earlier try.
    field.set("")
    field.set(unfinished)
    const done = send(file)
    field.delaySubmit(Effect.asVoid(Effect.promise(() => done)))
  }
  // Giving up on an upload brings back the file that it was to replace.
  const remove = () => {
    void send(Atom.Interrupt)
    field.set(Boolean.match(value === unfinished, { onTrue: () => replaced, onFalse: () => "" }))
    setReplaced("")
    input.current?.focus()
  }

  return (
    <Frame {...labelled} control={control}>
      <div
        className={`${boxStyle} flex items-center gap-3 px-0! has-[input:focus-visible]:outline-2 has-aria-invalid:border-danger`}
      >
        {/* The browser's own text would say that no file is chosen, beside one that is stored. */}
        <input
          {...control.wiring}
          ref={input}
          type="file"
          disabled={labelled.disabled}
          onBlur={Boolean.match(uploading, { onTrue: () => constVoid, onFalse: () => field.blur })}
          onChange={({ target }) => {
            Array.fromIterable(target.files ?? []).forEach(start)
            target.value = ""
          }}
          className="h-full w-28 shrink-0 text-transparent outline-none file:size-full file:rounded-l-lg file:bg-raised file:font-medium file:text-ink"
        />
        <div className="min-w-0 flex-1 truncate">
          <Show when={uploading}>
            <progress
              aria-label="Uploading"
              value={progress}
              className="h-1.5 w-full overflow-hidden rounded-full align-middle [&::-webkit-progress-bar]:bg-raised [&::-webkit-progress-value]:bg-accent"
            />
          </Show>
          {Option.getOrNull(Option.map(asId(value), (id) => <FileLink id={id} />))}
        </div>
        <Show when={value !== ""}>
          <RemoveFileButton disabled={labelled.disabled} onClick={remove} />
        </Show>
      </div>
    </Frame>
  )
}
