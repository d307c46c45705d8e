import { createRootRoute, createRoute, Navigate, Outlet } from "@tanstack/react-router"
import type { ReactNode } from "react"
import { SessionGate } from "../auth/session-gate.tsx"
import { navigation } from "../navigation.ts"
import { Layout } from "./layout.tsx"

export const rootRoute = createRootRoute({
  component: (): ReactNode => (
    <SessionGate>
      {(me) => (
        <Layout me={me}>
          <Outlet />
        </Layout>
      )}
    </SessionGate>
  ),
})

export const homeRoute = createRoute({
  getParentRoute: () => rootRoute,
  path: "/",
  component: (): ReactNode => <Navigate to={navigation[0].to} replace />,
})
