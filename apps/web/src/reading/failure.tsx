import { Result } from "@effect-atom/atom-react"
import type { ReactNode } from "react"
import { Notice } from "../ui/notice.tsx"
import type { CallError } from "../api/call-error.ts"
import { isSessionOver } from "../api/calls.ts"

export const explain = (result: Result.Result<unknown, CallError>): ReactNode =>
  Result.builder(result)
    .onErrorTag("ServerFaultError", ({ message, reference }) => (
      <>
        {message} If you report it, quote the reference{" "}
        <code className="font-semibold select-all">{reference}</code>.
      </>
    ))
    .onErrorTag("InvalidPayloadError", ({ message }) => `The server refused this. ${message}`)
    .onErrorIf(isSessionOver, () => "Your session had ended. Once you are signed in, try again.")
    .onError(({ message }) => message)
    .orElse(() => "Something went wrong in this page. If it happens again, reload.")

interface FailureProps {
  readonly result: Result.Result<unknown, CallError>
  readonly action?: ReactNode
}

/** Says why a call failed, and shows nothing otherwise. */
export const Failure = ({ result, action }: FailureProps): ReactNode =>
  Result.builder(result)
    .onFailure(() => (
      <Notice tone="danger" action={action}>
        {explain(result)}
      </Notice>
    ))
    .orNull()
