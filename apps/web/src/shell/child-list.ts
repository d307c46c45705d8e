import type { Topic } from "@app/domain/app-changes"
import type { ComponentType } from "react"

/** What a feature shows on the page of each record that it refers to, so no parent imports it. */
export interface ChildList {
  readonly parent: Topic
  readonly List: ComponentType<{ readonly parentId: string }>
}
