import type { Topic } from "@app/domain/app-changes"
import type { Atom, Result } from "@effect-atom/atom-react"
import type { AsyncRouteComponent } from "@tanstack/react-router"
import type { ComponentType } from "react"

/** What a feature shows on the page of each record that it refers to, so no parent imports it. */
export interface ChildList {
  readonly parent: Topic
  readonly List: ComponentType<{ readonly parentId: string }> &
    Pick<AsyncRouteComponent<never>, "preload">
  /** What the list reads, so that it is loaded with the parent's page. */
  readonly atomOf?: (parentId: string) => Atom.Atom<Result.Result<unknown, unknown>>
  /** Their plural, if they go when the parent is deleted. */
  readonly erasedAs?: string
}
