import { Atom, Result, useAtomValue } from "@effect-atom/atom-react"
import { Array, Boolean, Option } from "effect"
import { type ReactNode, useEffect, useState } from "react"

export interface Candidate<Id> {
  readonly id: Id
  readonly name: string
  /** Tells it from another of the same name. */
  readonly detail?: ReactNode
}

export type Read<A> = Atom.Atom<Result.Result<A, unknown>>

/** Where a combobox finds records. Each function must give one atom for a key, as a family does. */
export interface Source<Id> {
  readonly search: (query: string) => Read<ReadonlyArray<Candidate<Id>>>
  /** Whether a search has more matches than it gives. */
  readonly hasMore?: (query: string) => Read<boolean>
  readonly nameOf: (id: Id) => Read<string>
}

const pauseMillis = 150

const notAsked: Read<never> = Atom.make(Result.initial())

interface Search<Id> {
  readonly candidates: ReadonlyArray<Candidate<Id>>
  /** Why there are none, or that there are more. */
  readonly status: string
}

/** Searches once typing pauses. It never gives an earlier query's answer, which Enter would pick. */
export const useSearch = <Id>(
  { search, hasMore = () => notAsked }: Omit<Source<Id>, "nameOf">,
  query: string,
  open: boolean,
): Search<Id> => {
  const [paused, setPaused] = useState(query)
  useEffect(() => {
    const timer = setTimeout(() => setPaused(query), pauseMillis)
    return () => clearTimeout(timer)
  }, [query])

  const ask = <A>(atomOf: (query: string) => Read<A>) =>
    Boolean.match(open && paused === query, {
      onTrue: () => atomOf(query),
      onFalse: () => notAsked,
    })
  const result = useAtomValue(ask(search))
  const more = Boolean.match(
    Result.getOrElse(useAtomValue(ask(hasMore)), () => false),
    {
      onTrue: () => "There are more matches. Type more to narrow them down.",
      onFalse: () => "",
    },
  )
  return {
    candidates: Result.getOrElse(result, () => []),
    status: Result.match(result, {
      onInitial: () => "Searching…",
      onFailure: () => "The search failed. Type again to retry.",
      onSuccess: ({ value }) =>
        Array.match(value, { onEmpty: () => "Nothing matches.", onNonEmpty: () => more }),
    }),
  }
}

export const useName = <Id>({ nameOf }: Source<Id>, id: Option.Option<Id>): string =>
  Result.builder(useAtomValue(Option.match(id, { onNone: () => notAsked, onSome: nameOf })))
    .onSuccess((name) => name)
    .onFailure(() => "(can't be shown)")
    .orElse(() => "")
