import { createRouter } from "@tanstack/react-router"
import { importRoutes } from "./features/imports/import-routes.tsx"
import { personRoutes } from "./features/persons/person-routes.tsx"
import { serviceAccountRoutes } from "./features/service-accounts/service-account-routes.tsx"
import { ErrorPage, NotFoundPage } from "./shell/error-pages.tsx"
import { homeRoute, rootRoute } from "./shell/root-route.tsx"
import { parseSearch, stringifySearch } from "./shell/url.ts"
import { staffRoutes } from "./staff/staff-routes.tsx"
import { Loading } from "./ui/loading.tsx"

const routeTree = rootRoute.addChildren([
  homeRoute,
  ...staffRoutes,
  ...personRoutes,
  ...serviceAccountRoutes,
  ...importRoutes,
])

export const router = createRouter({
  routeTree,
  parseSearch,
  stringifySearch,
  scrollRestoration: true,
  defaultRemountDeps: ({ params }) => params,
  defaultPendingComponent: Loading,
  defaultErrorComponent: ErrorPage,
  defaultNotFoundComponent: NotFoundPage,
})

declare module "@tanstack/react-router" {
  interface Register {
    router: typeof router
  }
}
