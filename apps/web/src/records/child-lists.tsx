import type { Topic } from "@app/domain/app-changes"
import { type ReactNode, Suspense } from "react"
import type { ChildList } from "../shell/child-list.ts"
import { Loading } from "../ui/loading.tsx"

interface ChildListsProps {
  readonly lists: ReadonlyArray<ChildList>
  readonly kind: { readonly topic: Topic }
  readonly id: string
}

/** The slot on a record's page for the lists of other features' records that refer to it. */
export const ChildLists = ({ lists, kind, id }: ChildListsProps): ReactNode =>
  lists
    .filter(({ parent }) => parent === kind.topic)
    .map(({ List }, index) => (
      <Suspense key={index} fallback={<Loading />}>
        <List parentId={id} />
      </Suspense>
    ))
