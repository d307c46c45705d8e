import { lazyRouteComponent } from "@tanstack/react-router"
import type { Feature } from "../../feature.ts"
import { requestNotesByRequestAtom } from "./request-note-atoms.ts"
import { requestNoteRoutes } from "./request-note-routes.tsx"

export const requestNoteFeature = {
  routes: requestNoteRoutes,
  navigation: [],
  childLists: [
    {
      parent: "requests",
      List: lazyRouteComponent(() => import("./request-note-section.tsx"), "RequestNoteSection"),
      atomOf: requestNotesByRequestAtom,
      erasedAs: "notes",
    },
  ],
} as const satisfies Feature
