import { createRootRouteWithContext, createRoute, Outlet, useMatches } from "@tanstack/react-router"
import type { ReactNode } from "react"
import { meAtom, twoStepAtom } from "../auth/auth-atoms.ts"
import { SessionGate } from "../auth/session-gate.tsx"
import { Show } from "../ui/show.tsx"
import type { ChildList } from "./child-list.ts"
import type { Destination } from "./destination.ts"
import { HomePage } from "./home-page.tsx"
import { Layout } from "./layout.tsx"
import { preload } from "./preload.ts"

/** What the features bring. The router hands it to the routes, which pass it down as props. */
interface FromFeatures {
  readonly navigation: ReadonlyArray<Destination>
  /** The first of these that a role may open is its home page. */
  readonly homes: ReadonlyArray<Destination>
  readonly childLists: ReadonlyArray<ChildList>
  /** Stands under the sign-in form. */
  readonly signInHelp: ReactNode
}

declare module "@tanstack/react-router" {
  interface StaticDataRouteOption {
    /** The page shows by itself, whether or not anyone is signed in. */
    readonly isPublic?: boolean
  }
}

const Root = (): ReactNode => {
  const { navigation, signInHelp } = rootRoute.useRouteContext()
  const isPublic = useMatches({
    select: (matches) => matches.some(({ staticData }) => staticData.isPublic === true),
  })
  return (
    <Show when={!isPublic} otherwise={<Outlet />}>
      <SessionGate signInHelp={signInHelp}>
        {(me) => (
          <Layout me={me} navigation={navigation}>
            <Outlet />
          </Layout>
        )}
      </SessionGate>
    </Show>
  )
}

export const rootRoute = createRootRouteWithContext<FromFeatures>()({
  // With the page's own data, and not before it.
  loader: ({ context }) => preload(context, { atoms: [meAtom, twoStepAtom] }),
  component: Root,
})

export const homeRoute = createRoute({
  getParentRoute: () => rootRoute,
  path: "/",
  component: (): ReactNode => <HomePage homes={rootRoute.useRouteContext().homes} />,
})
