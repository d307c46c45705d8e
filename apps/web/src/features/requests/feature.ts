import { lazyRouteComponent } from "@tanstack/react-router"
import { Inbox } from "lucide-react"
import type { Feature } from "../../feature.ts"
import { requestsByPersonAtom } from "./request-atoms.ts"
import { requestRoutes } from "./request-routes.tsx"

const childLists = () => import("./request-child-lists.tsx")

export const requestFeature = {
  routes: requestRoutes,
  navigation: [
    { route: requestRoutes[0], label: "Requests", icon: Inbox, permission: "requests.read" },
  ],
  childLists: [
    {
      parent: "persons",
      List: lazyRouteComponent(childLists, "RequestsByPerson"),
      atomOf: requestsByPersonAtom,
      erasedAs: "requests",
    },
  ],
} as const satisfies Feature
