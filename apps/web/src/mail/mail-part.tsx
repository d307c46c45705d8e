import { createRoute } from "@tanstack/react-router"
import { Send } from "lucide-react"
import { lazy, type ReactNode } from "react"
import { AllowedPage } from "../auth/allowed.tsx"
import { rootRoute } from "../shell/root-route.tsx"

const OutboxPage = lazy(() => import("./outbox-page.tsx"))

const route = createRoute({
  getParentRoute: () => rootRoute,
  path: "system/outbox",
  component: (): ReactNode => (
    <AllowedPage to="manageStaff">
      <OutboxPage />
    </AllowedPage>
  ),
})

export const mailPart = {
  routes: [route],
  navigation: [{ route, label: "Outbox", icon: Send, permission: "manageStaff" }],
} as const
