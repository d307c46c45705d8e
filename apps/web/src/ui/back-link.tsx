import { createLink } from "@tanstack/react-router"
import { ArrowLeft } from "lucide-react"
import type { ComponentProps } from "react"

// An ancestor of the page is not the page, though the router marks it as current.
export const BackLink = createLink(({ children, ...props }: ComponentProps<"a">) => (
  <a
    {...props}
    aria-current={undefined}
    className="mb-2 inline-flex min-h-6 max-w-full items-center gap-1.5 font-medium text-muted hover:text-ink"
  >
    <ArrowLeft />
    <span className="truncate">{children}</span>
  </a>
))
