import { createRouter } from "@tanstack/react-router"
import { ShieldUser } from "lucide-react"
import type { Feature } from "./feature.ts"
import { features } from "./features.ts"
import { importPart } from "./imports/import-part.ts"
import { jobsPart } from "./jobs/jobs-part.tsx"
import { mailPart } from "./mail/mail-part.tsx"
import { ForgotPasswordLink, passwordLinksPart } from "./password-links/password-links-part.tsx"
import { ErrorPage, NotFoundPage } from "./shell/error-pages.tsx"
import { keepFocus } from "./shell/keep-focus.ts"
import { homeRoute, rootRoute } from "./shell/root-route.tsx"
import { parseSearch, stringifySearch } from "./shell/url.ts"
import { staffRoutes } from "./staff/staff-routes.tsx"
import { Loading } from "./ui/loading.tsx"

const base = {
  routes: [homeRoute, ...staffRoutes],
  navigation: [
    { route: staffRoutes[0], label: "Staff", icon: ShieldUser, permission: "manageStaff" },
  ],
} as const satisfies Feature

const parts = [...features, importPart, base, jobsPart, mailPart, passwordLinksPart] as const

const navigationOf = ({ navigation }: Feature) => navigation

export const router = createRouter({
  routeTree: rootRoute.addChildren(parts.map(({ routes }) => routes).flat()),
  context: {
    navigation: parts.flatMap(navigationOf),
    homes: features.flatMap(navigationOf),
    childLists: features.flatMap(({ childLists = [] }: Feature) => childLists),
    signInHelp: <ForgotPasswordLink />,
  },
  parseSearch,
  stringifySearch,
  scrollRestoration: true,
  defaultPreload: "intent",
  // The atoms hold the data, so the router's own cache must never stand in for a loader.
  defaultPreloadStaleTime: 0,
  defaultStaleReloadMode: "blocking",
  defaultPendingMinMs: 0,
  defaultRemountDeps: ({ params }) => params,
  defaultPendingComponent: Loading,
  defaultErrorComponent: ErrorPage,
  defaultNotFoundComponent: NotFoundPage,
})

keepFocus(router)

declare module "@tanstack/react-router" {
  interface Register {
    router: typeof router
  }
}
