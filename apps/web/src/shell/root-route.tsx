import { createRootRouteWithContext, createRoute, Outlet } from "@tanstack/react-router"
import type { ReactNode } from "react"
import { SessionGate } from "../auth/session-gate.tsx"
import type { ChildList } from "./child-list.ts"
import type { Destination } from "./destination.ts"
import { HomePage } from "./home-page.tsx"
import { Layout } from "./layout.tsx"

/** What the features bring. The router hands it to the routes, which pass it down as props. */
interface FromFeatures {
  readonly navigation: ReadonlyArray<Destination>
  /** The first of these that a role may open is its home page. */
  readonly homes: ReadonlyArray<Destination>
  readonly childLists: ReadonlyArray<ChildList>
}

const Root = (): ReactNode => {
  const { navigation } = rootRoute.useRouteContext()
  return (
    <SessionGate>
      {(me) => (
        <Layout me={me} navigation={navigation}>
          <Outlet />
        </Layout>
      )}
    </SessionGate>
  )
}

export const rootRoute = createRootRouteWithContext<FromFeatures>()({ component: Root })

export const homeRoute = createRoute({
  getParentRoute: () => rootRoute,
  path: "/",
  component: (): ReactNode => <HomePage homes={rootRoute.useRouteContext().homes} />,
})
