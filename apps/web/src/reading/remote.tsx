import { type Atom, Result, useAtomRefresh, useAtomValue } from "@effect-atom/atom-react"
import { Option } from "effect"
import type { ReactNode } from "react"
import { Button } from "../ui/button.tsx"
import { Loading } from "../ui/loading.tsx"
import type { CallError } from "../api/call-error.ts"
import { Failure } from "./failure.tsx"

interface RemoteProps<A> {
  readonly atom: Atom.Atom<Result.Result<A, CallError>>
  readonly children: (value: A) => ReactNode
}

/** The last good value keeps its place when a refetch fails, so a form in it keeps its text. */
export const Remote = <A,>({ atom, children }: RemoteProps<A>): ReactNode => {
  const result = useAtomValue(atom)
  const refresh = useAtomRefresh(atom)
  const retry = (
    <Button busy={result.waiting} onClick={refresh}>
      Try again
    </Button>
  )
  return (
    <>
      {Result.builder(result)
        .onInitial(() => <Loading />)
        .orElse(() => (
          <Failure result={result} action={retry} />
        ))}
      {Result.value(result).pipe(Option.map(children), Option.getOrNull)}
    </>
  )
}
