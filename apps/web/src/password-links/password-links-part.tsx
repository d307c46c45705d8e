import { createRoute } from "@tanstack/react-router"
import { lazy } from "react"
import { rootRoute } from "../shell/root-route.tsx"

const forgotPassword = createRoute({
  getParentRoute: () => rootRoute,
  path: "forgot-password",
  staticData: { isPublic: true },
  component: lazy(() => import("./forgot-password-page.tsx")),
})

const setPassword = createRoute({
  getParentRoute: () => rootRoute,
  path: "set-password",
  staticData: { isPublic: true },
  component: lazy(() => import("./set-password-page.tsx")),
})

export const passwordLinksPart = { routes: [forgotPassword, setPassword], navigation: [] } as const

export const ForgotPasswordLink = lazy(() => import("./forgot-password-link.tsx"))
