import { type Atom, Result, useAtomValue } from "@effect-atom/atom-react"
import { Option } from "effect"
import type { ReactNode } from "react"
import type { CallError } from "../api/call-error.ts"
import { Loading } from "../ui/loading.tsx"
import { ReadFailure } from "./read-failure.tsx"

interface RemoteProps<A> {
  readonly atom: Atom.Atom<Result.Result<A, CallError>>
  readonly children: (value: A) => ReactNode
}

/**
 * For a part of a page that has no errors of its own to tell apart. The last good value keeps its
 * place when a refetch fails, so a form in it keeps its text.
 */
export const Remote = <A,>({ atom, children }: RemoteProps<A>): ReactNode => {
  const result = useAtomValue(atom)
  return (
    <>
      {Result.builder(result)
        .onInitial(() => <Loading />)
        .orElse(() => (
          <ReadFailure atom={atom} />
        ))}
      {Result.value(result).pipe(Option.map(children), Option.getOrNull)}
    </>
  )
}
