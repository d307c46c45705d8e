// Kept for code that an earlier release scaffolded.
import type { Topic } from "@app/domain/app-changes"
import { Atom } from "@effect-atom/atom-react"
import { Array, Data, Option, Record } from "effect"
import type { ReactNode } from "react"
import { historyQuery } from "./history-query.ts"
import type { AnyWords } from "./history-words.ts"
import { History } from "./history.tsx"

interface Subject {
  readonly topic: Topic
  readonly id: string
}

const historyAtom = Atom.family(({ topic, id }: Subject) => historyQuery(topic, id))

const viewOf = ({ labels, formats }: AnyWords) => ({
  stored: Record.map(labels, (label, name) => ({
    label,
    format: (value: unknown) =>
      Option.map(Record.get(formats, name), (format) => format(Array.ensure(value).join(", "))),
  })),
})

/** @deprecated Use `History` from `history/history.tsx`. */
export const RecordHistory = ({
  topic,
  id,
  words,
}: Subject & { readonly words: AnyWords }): ReactNode => (
  <History atom={historyAtom(Data.struct({ topic, id }))} views={[viewOf(words)]} />
)
