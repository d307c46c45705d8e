import { Result, useAtomValue } from "@effect-atom/atom-react"
import { createLink } from "@tanstack/react-router"
import type { ComponentProps, ReactNode } from "react"
import { isAnswer, lastAnswer } from "../api/answers.ts"
import type { Read } from "../ui/form/use-search.ts"

interface NameProps {
  /** A source's `nameOf`, for this record. */
  readonly name: Read<string>
  /** What the record is, in lower case. */
  readonly noun: string
}

const Anchor = ({ name, noun, ...props }: NameProps & ComponentProps<"a">): ReactNode => {
  const link = (text: string) => (
    <a {...props} className="relative text-accent underline underline-offset-2">
      {text}
    </a>
  )
  const result = lastAnswer(useAtomValue(name))
  return Result.builder(result)
    .onSuccess(link)
    .onErrorIf(isAnswer, () => <span className="text-muted">Deleted or hidden {noun}</span>)
    .orElse(() => link(`Open ${noun}`))
}

/** A link to another record, under the name that it has now. @public */
export const RecordLink = createLink(Anchor)
