import { createRoute } from "@tanstack/react-router"
import { lazy } from "react"
import { rootRoute } from "../shell/root-route.tsx"

const profile = createRoute({
  getParentRoute: () => rootRoute,
  path: "profile",
  component: lazy(() => import("./profile-page.tsx")),
})

export const authRoutes = [profile] as const
