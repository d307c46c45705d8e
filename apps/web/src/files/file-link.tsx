import {
  isImage,
  pathOfFile,
  type StoredFile,
  type StoredFileId,
} from "@app/domain/files/stored-file"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Paperclip } from "lucide-react"
import type { ReactNode } from "react"
import { Show } from "../ui/show.tsx"
import { storedFileAtom } from "./stored-file-atoms.ts"

interface FileProps {
  readonly id: StoredFileId
}

const kilobytes = new Intl.NumberFormat(undefined, { style: "unit", unit: "kilobyte" })

const Anchor = ({ id, children }: FileProps & { readonly children: ReactNode }) => (
  <a
    href={pathOfFile(id)}
    target="_blank"
    rel="noreferrer"
    className="relative text-accent underline underline-offset-2"
  >
    <Paperclip className="mr-1 inline" />
    {children}
  </a>
)

const Named = ({ id, name, size }: StoredFile) => (
  <>
    <Anchor id={id}>{name}</Anchor>{" "}
    <span className="whitespace-nowrap text-muted">{kilobytes.format(Math.ceil(size / 1024))}</span>
  </>
)

/** A file's name and size. It opens an image, and downloads anything else. */
export const FileLink = ({ id }: FileProps): ReactNode =>
  Result.builder(useAtomValue(storedFileAtom(id)))
    .onErrorTag("StoredFileNotFoundError", () => <span className="text-muted">Deleted file</span>)
    .onSuccess((file) => <Named {...file} />)
    .orElse(() => <Anchor id={id}>File</Anchor>)

/** The link, under the picture if the file is one. The history leaves the picture out. @public */
export const FilePreview = ({ id }: FileProps): ReactNode => {
  const isPicture = Result.getOrElse(
    Result.map(useAtomValue(storedFileAtom(id)), isImage),
    () => false,
  )
  return (
    <>
      <Show when={isPicture}>
        <img
          src={pathOfFile(id)}
          alt=""
          loading="lazy"
          data-wide
          className="mb-1 max-h-64 max-w-full rounded-lg border in-[ins,del]:hidden"
        />
      </Show>
      <FileLink id={id} />
    </>
  )
}
