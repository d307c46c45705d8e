import type { ReactNode } from "react"
import { Entrance } from "./entrance.tsx"
import { SignOutButton } from "./sign-out-button.tsx"
import { TwoStepSetUp } from "./two-step-set-up.tsx"

export default function TwoStepPage(): ReactNode {
  return (
    <Entrance title="Set up two-step sign-in">
      <p>All staff need a second step before they can go on.</p>
      <div className="card p-6">
        <TwoStepSetUp leave={<SignOutButton />} onDone={() => location.reload()} />
      </div>
    </Entrance>
  )
}
