import type { DemoLogin } from "@app/domain/auth/credentials"
import { Result, useAtom } from "@effect-atom/atom-react"
import { Array, Redacted } from "effect"
import { ArrowRight } from "lucide-react"
import { type ReactNode, Suspense } from "react"
import { Failure } from "../reading/failure.tsx"
import { Remote } from "../reading/remote.tsx"
import { Notice } from "../ui/notice.tsx"
import { Section } from "../ui/section.tsx"
import { Entrance } from "./entrance.tsx"
import { roleLabels, roleSummaries } from "./role-labels.ts"
import { demoLoginsAtom, signInAtom } from "./session-atoms.ts"
import { SignInForm, wantsCode } from "./sign-in-form.tsx"

const DemoLogins = ({ logins }: { readonly logins: Array.NonEmptyReadonlyArray<DemoLogin> }) => {
  const [result, signIn] = useAtom(signInAtom)
  return (
    <Section title="Try the demo">
      <div className="card divide-y overflow-hidden">
        {logins.map(({ role, email, password }) => (
          <button
            key={email}
            type="button"
            onClick={() => signIn({ email, password })}
            className="flex w-full items-center gap-3 px-4 py-2.5 text-left -outline-offset-2 hover:bg-raised"
          >
            <span className="flex-1">
              <span className="font-medium">{roleLabels[role]}</span>{" "}
              <span className="ml-1 text-muted">{email}</span>{" "}
              <span className="block text-xs text-muted">{roleSummaries[role]}</span>
            </span>
            <ArrowRight className="text-accent" />
          </button>
        ))}
      </div>
      <p className="text-xs text-muted">
        The password is <code className="font-semibold">{Redacted.value(logins[0].password)}</code>.
      </p>
      {Result.builder(result)
        .onErrorIf(wantsCode, () => (
          <Notice tone="warning">This login has a second step. Type it into the form above.</Notice>
        ))
        .orElse(() => (
          <Failure result={result} />
        ))}
    </Section>
  )
}

export default function SignInPage({ help }: { readonly help: ReactNode }): ReactNode {
  return (
    <Entrance title="Sign in">
      <div className="card flex flex-col gap-3 p-6">
        <SignInForm email="" />
        <p className="min-h-5 text-center">
          <Suspense>{help}</Suspense>
        </p>
      </div>
      <Remote atom={demoLoginsAtom}>
        {Array.match({
          onEmpty: () => null,
          onNonEmpty: (logins) => <DemoLogins logins={logins} />,
        })}
      </Remote>
    </Entrance>
  )
}
