import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Option } from "effect"
import type { ReactNode } from "react"
import { Notice } from "../ui/notice.tsx"
import { Show } from "../ui/show.tsx"
import { mailModeAtom } from "./mail-atoms.ts"

const useMailMode = () => Result.value(useAtomValue(mailModeAtom))

/** Hides what needs mail from the users of a server that has none. */
export const WithMail = ({ children }: { readonly children: ReactNode }): ReactNode => (
  <Show when={Option.exists(useMailMode(), (mode) => mode !== "off")}>{children}</Show>
)

const warnings = {
  keep: "No mail is sent from this server. It is kept for admins to read, in the Outbox.",
  off: "This server isn't set up to send mail. An admin can set a member's password instead.",
}

/** Says so when mail won't reach anyone. */
export const MailWarning = (): ReactNode =>
  useMailMode().pipe(
    Option.filter((mode) => mode !== "send"),
    Option.map((mode) => <Notice tone="warning">{warnings[mode]}</Notice>),
    Option.getOrNull,
  )
