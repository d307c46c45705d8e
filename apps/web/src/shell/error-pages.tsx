import { type ErrorComponentProps, Link } from "@tanstack/react-router"
import { ParseResult } from "effect"
import { Compass, Unplug } from "lucide-react"
import type { ReactNode } from "react"
import { Button } from "../ui/button.tsx"
import { EmptyState } from "../ui/empty-state.tsx"
import { Page } from "../ui/page.tsx"
import { Show } from "../ui/show.tsx"

export const NotFoundPage = (): ReactNode => (
  <Page title="Not found" width="narrow">
    <EmptyState
      icon={Compass}
      title="There is nothing at this address"
      action={
        <Link to="/" className="button">
          Go to the home page
        </Link>
      }
    >
      The link may be wrong, or the record may have been deleted.
    </EmptyState>
  </Page>
)

/** @public */
export const BrokenPage = (): ReactNode => (
  <Page title="Something went wrong" width="narrow">
    <EmptyState
      icon={Unplug}
      title="This page couldn't be shown"
      action={<Button onClick={() => location.reload()}>Reload</Button>}
    >
      The connection may have dropped, or the app may have been updated since you opened it.
    </EmptyState>
  </Page>
)

const isBadPath = (error: unknown) =>
  error instanceof Error && ParseResult.isParseError(error.cause)

/** Catches a path that didn't decode, a page's code that didn't load, and a bug in rendering. */
export const ErrorPage = ({ error }: ErrorComponentProps): ReactNode => (
  <Show when={isBadPath(error)} otherwise={<BrokenPage />}>
    <NotFoundPage />
  </Show>
)
