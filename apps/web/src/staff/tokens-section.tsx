import type { StaffToken } from "@app/domain/staff/staff-token"
import { Boolean, Option } from "effect"
import type { ReactNode } from "react"
import { ConfirmDialog } from "../editing/confirm-dialog.tsx"
import { useFinishDialog } from "../editing/use-finish.ts"
import { Remote } from "../reading/remote.tsx"
import { DialogButton } from "../ui/dialog.tsx"
import { formatDate, formatMoment } from "../ui/format.ts"
import { Section } from "../ui/section.tsx"
import { Show } from "../ui/show.tsx"
import { NewTokenDialog } from "./new-token-dialog.tsx"
import { ownTokensAtom, revokeTokenAtom } from "./token-atoms.ts"

const lastUse = ({ lastUsedAt }: StaffToken) =>
  Option.match(lastUsedAt, {
    onSome: (moment) => `Last used ${formatMoment(moment)}`,
    onNone: () => "Never used",
  })

const expiry = ({ expiresOn, expired }: StaffToken) =>
  Option.match(Option.map(expiresOn, formatDate), {
    onSome: (day) =>
      Boolean.match(expired, { onTrue: () => `Expired ${day}`, onFalse: () => `Expires ${day}` }),
    onNone: () => "No expiry",
  })

const RevokeDialog = ({ token, close }: { readonly token: StaffToken; close: () => void }) => (
  <ConfirmDialog
    title={`Revoke ${token.name}?`}
    confirm="Revoke"
    look="danger"
    atom={revokeTokenAtom}
    input={token.id}
    onDone={useFinishDialog("Token revoked", close)}
    onCancel={close}
  >
    Whatever uses it stops working at once.
  </ConfirmDialog>
)

const TokenRow = ({ token }: { readonly token: StaffToken }) => (
  <li className="flex items-center justify-between gap-3 px-4 py-3 sm:px-6">
    <p className="min-w-0 break-words">
      {token.name}{" "}
      <Show when={token.readOnly}>
        <span className="badge bg-raised text-muted">Read-only</span>
      </Show>
      <span className="block text-xs text-muted">
        {lastUse(token)} · {expiry(token)}
      </span>
    </p>
    <DialogButton label="Revoke">
      {(close) => <RevokeDialog token={token} close={close} />}
    </DialogButton>
  </li>
)

export const TokensSection = (): ReactNode => (
  <Section title="Tokens">
    <div className="card flex flex-wrap items-center gap-2 p-4 sm:px-6">
      <p className="flex-1 basis-40 text-muted">
        A token lets a program work without your password.
      </p>
      <DialogButton label="New token">{(close) => <NewTokenDialog close={close} />}</DialogButton>
    </div>
    <Remote atom={ownTokensAtom}>
      {(tokens) => (
        <ul className="card divide-y empty:hidden">
          {tokens.map((token) => (
            <TokenRow key={token.id} token={token} />
          ))}
        </ul>
      )}
    </Remote>
  </Section>
)
