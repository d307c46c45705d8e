import { CatchBoundary } from "@tanstack/react-router"
import { type ReactNode, Suspense } from "react"
import { Notice } from "./notice.tsx"

const NotLoaded = () => (
  <div className="fixed inset-x-4 top-4 z-20 mx-auto max-w-lg">
    <Notice tone="danger">
      Part of the app couldn't be loaded. Open it in a new tab and go on there. What you have typed
      stays in this one.
    </Notice>
  </div>
)

/** Holds a lazy dialog, so that the page under it stays while it loads, and if it doesn't. */
export const OnDemand = ({ children }: { readonly children: ReactNode }): ReactNode => (
  <CatchBoundary getResetKey={() => 0} errorComponent={NotLoaded}>
    <Suspense>{children}</Suspense>
  </CatchBoundary>
)
