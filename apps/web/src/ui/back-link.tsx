import { createLink, type LinkComponent } from "@tanstack/react-router"
import { Option, Predicate } from "effect"
import { ArrowLeft } from "lucide-react"
import type { ComponentProps } from "react"
import { useSearchAt } from "./list-places.ts"

// An ancestor of the page is not the page, though the router marks it as current.
const Anchor = ({ children, ...props }: ComponentProps<"a">) => (
  <a
    {...props}
    aria-current={undefined}
    className="mb-2 inline-flex min-h-6 max-w-full items-center gap-1.5 font-medium text-muted hover:text-ink"
  >
    <ArrowLeft />
    <span className="truncate">{children}</span>
  </a>
)

const AnchorLink = createLink(Anchor)

/** A link to a list leads back to the search that it was left with. */
export const BackLink: LinkComponent<typeof Anchor> = (props) => {
  const searchAt = useSearchAt()
  const path = Option.liftPredicate(props.to, Predicate.isString)
  return <AnchorLink search={searchAt(Option.getOrElse(path, () => ""))} {...props} />
}
