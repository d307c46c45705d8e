import type { Topic } from "@app/domain/app-changes"
import { type ReactNode, Suspense } from "react"
import type { ChildList } from "../shell/child-list.ts"
import { Loading } from "../ui/loading.tsx"

interface ChildListsProps {
  readonly lists: ReadonlyArray<ChildList>
  readonly topic: Topic
  readonly id: string
}

/** The slot on a record's page for the lists of other features' records that refer to it. */
export const ChildLists = ({ lists, topic, id }: ChildListsProps): ReactNode =>
  lists
    .filter(({ parent }) => parent === topic)
    .map(({ List }, index) => (
      <Suspense key={index} fallback={<Loading />}>
        <List parentId={id} />
      </Suspense>
    ))
