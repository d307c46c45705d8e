import { LoaderCircle } from "lucide-react"
import type { ReactNode } from "react"

/** Appears after a moment, so that a quick answer shows no flicker. */
export const Loading = (): ReactNode => (
  <p role="status" className="flex animate-appear justify-center p-10 text-muted">
    <LoaderCircle className="size-5 motion-safe:animate-spin" />
    <span className="sr-only">Loading…</span>
  </p>
)
