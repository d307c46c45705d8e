import type { AnyRoute } from "@tanstack/react-router"
import type { ChildList } from "./shell/child-list.ts"
import type { Destination } from "./shell/destination.ts"

/** What a feature adds to the client. `features.ts` lists one for each. */
export interface Feature {
  readonly routes: ReadonlyArray<AnyRoute>
  readonly navigation: ReadonlyArray<Destination>
  readonly childLists?: ReadonlyArray<ChildList>
}
