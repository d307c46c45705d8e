import type { ReactNode } from "react"
import { Logo } from "../ui/logo.tsx"
import { Page } from "../ui/page.tsx"

interface EntranceProps {
  readonly title: string
  readonly children: ReactNode
}

/** The frame of a page that shows before anyone is signed in. */
export const Entrance = (props: EntranceProps): ReactNode => (
  <main className="mx-auto flex min-h-dvh max-w-md flex-col justify-center gap-6 px-4 py-10">
    <Logo />
    <Page {...props} />
  </main>
)
