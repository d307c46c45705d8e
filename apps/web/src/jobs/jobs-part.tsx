import { createRoute } from "@tanstack/react-router"
import { CalendarClock } from "lucide-react"
import { lazy, type ReactNode } from "react"
import { AllowedPage } from "../auth/allowed.tsx"
import { rootRoute } from "../shell/root-route.tsx"

const JobsPage = lazy(() => import("./jobs-page.tsx"))

const route = createRoute({
  getParentRoute: () => rootRoute,
  path: "system/jobs",
  component: (): ReactNode => (
    <AllowedPage to="manageStaff">
      <JobsPage />
    </AllowedPage>
  ),
})

export const jobsPart = {
  routes: [route],
  navigation: [{ route, label: "Scheduled jobs", icon: CalendarClock, permission: "manageStaff" }],
} as const
