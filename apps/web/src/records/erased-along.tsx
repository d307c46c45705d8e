import type { Topic } from "@app/domain/app-changes"
import type { ReactNode } from "react"
import { rootRoute } from "../shell/root-route.tsx"

/** For the dialog that deletes a record: a sentence for each kind that goes with it. */
export const ErasedAlong = ({ topic }: { readonly topic: Topic }): ReactNode =>
  rootRoute
    .useRouteContext()
    .childLists.filter(({ parent }) => parent === topic)
    .flatMap(({ erasedAs }) => erasedAs ?? [])
    .map((plural) => ` Any ${plural} are erased too.`)
    .join("")
