import { Result } from "@effect-atom/atom-react"
import type { ReactNode } from "react"
import type { CallError } from "../api/call-error.ts"
import { Failure } from "../reading/failure.tsx"
import { Notice } from "../ui/notice.tsx"
import { isConflict } from "./write-errors.ts"

/** A dialog keeps the version that it opened with, so after a conflict it can only be left. */
export const ActionFailure = (props: {
  readonly result: Result.Result<unknown, CallError>
}): ReactNode =>
  Result.builder(props.result)
    .onErrorIf(
      (error): boolean => isConflict(error),
      ({ message }) => (
        <Notice tone="danger">{message} Cancel, and see what changed before you try again.</Notice>
      ),
    )
    .orElse(() => <Failure result={props.result} />)
