import { Effect } from "effect"
import { useRef } from "react"
import { retried } from "../api/retried.ts"
import { isUnanswered } from "./write-errors.ts"

type Resend = <E, R>(
  write: Effect.Effect<unknown, E, R>,
  showsItLanded: (error: E) => boolean,
) => Effect.Effect<void, E, R>

/**
 * Sends an action again when its reply is lost. The repeat names the same version, so the server
 * refuses it if the first try landed, and that refusal then counts as success. The loss is
 * remembered, since the repeat may be the user's own, minutes later.
 */
export const useResend = (): Resend => {
  const lostReply = useRef(false)
  return (write, showsItLanded) =>
    write.pipe(
      Effect.tapError((error) =>
        Effect.when(
          Effect.sync(() => (lostReply.current = true)),
          () => isUnanswered(error),
        ),
      ),
      retried,
      Effect.asVoid,
      Effect.catchIf(
        (error) => lostReply.current && showsItLanded(error),
        () => Effect.void,
      ),
    )
}
