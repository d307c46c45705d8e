import type { Code } from "@app/domain/auth/credentials"
import { Data, Redacted } from "effect"
import { type ReactNode, useState } from "react"
import { Button } from "../ui/button.tsx"
import { DialogActions } from "../ui/dialog.tsx"
import { AskCode, AskPassword } from "./two-step-forms.tsx"

type Progress = Data.TaggedEnum<{
  New: object
  Started: { readonly uri: Redacted.Redacted }
  Confirmed: { readonly recoveryCodes: ReadonlyArray<Code> }
}>
const Progress = Data.taggedEnum<Progress>()

interface SetUpProps {
  readonly leave: ReactNode
  /** From here on there may be recovery codes, which are shown only once. */
  readonly onConfirming?: () => void
  readonly onDone: () => void
}

const RecoveryCodes = (props: { readonly codes: ReadonlyArray<Code>; onDone: () => void }) => {
  const lines = props.codes.map(Redacted.value).join("\n")
  return (
    <div className="flex flex-col gap-3">
      <p className="text-muted">
        Two-step sign-in is on. If you lose your phone, each of these recovery codes signs you in
        once. Keep them somewhere safe: they won't be shown again.
      </p>
      <pre className="rounded-lg bg-raised p-3 text-center select-all">{lines}</pre>
      <DialogActions>
        <a
          href={`data:text/plain,${encodeURIComponent(`${lines}\n`)}`}
          download="recovery-codes.txt"
          className="button"
          ref={(link) => link?.focus()}
        >
          Download
        </a>
        <Button look="primary" onClick={props.onDone}>
          Done
        </Button>
      </DialogActions>
    </div>
  )
}

export const TwoStepSetUp = ({ leave, onConfirming, onDone }: SetUpProps): ReactNode => {
  const [progress, setProgress] = useState<Progress>(Progress.New())
  return Progress.$match(progress, {
    New: () => (
      <AskPassword leave={leave} onSuccess={(uri) => setProgress(Progress.Started({ uri }))} />
    ),
    Started: ({ uri }) => (
      <AskCode
        uri={uri}
        onSend={() => onConfirming?.()}
        leave={leave}
        onSuccess={(recoveryCodes) => setProgress(Progress.Confirmed({ recoveryCodes }))}
      />
    ),
    Confirmed: ({ recoveryCodes }) => <RecoveryCodes codes={recoveryCodes} onDone={onDone} />,
  })
}
