import { type Atom, type Result, useAtomRefresh, useAtomValue } from "@effect-atom/atom-react"
import type { ReactNode } from "react"
import type { CallError } from "../api/call-error.ts"
import { Button } from "../ui/button.tsx"
import { Failure } from "./failure.tsx"

interface ReadFailureProps {
  readonly atom: Atom.Atom<Result.Result<unknown, CallError>>
}

/** Says why the atom's last read failed, and offers another. It shows nothing while all is well. */
export const ReadFailure = ({ atom }: ReadFailureProps): ReactNode => {
  const result = useAtomValue(atom)
  const refresh = useAtomRefresh(atom)
  const retry = (
    <Button busy={result.waiting} onClick={refresh}>
      Try again
    </Button>
  )
  return <Failure result={result} action={retry} />
}
