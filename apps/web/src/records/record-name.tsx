import { Result, useAtomValue } from "@effect-atom/atom-react"
import type { ReactNode } from "react"
import { isAnswer, lastAnswer } from "../api/answers.ts"
import type { Read, Source } from "../ui/form/use-search.ts"

const Name = ({ atom }: { readonly atom: Read<string> }) =>
  Result.builder(lastAnswer(useAtomValue(atom)))
    .onSuccess((name) => name)
    .onErrorIf(isAnswer, () => "Deleted or hidden")
    .orElse(() => "…")

/** The format of an ID: the name that its record has now, with no link. */
export const showName =
  <Id,>(source: Source<Id>): ((id: Id) => ReactNode) =>
  (id) => <Name atom={source.nameOf(id)} />
