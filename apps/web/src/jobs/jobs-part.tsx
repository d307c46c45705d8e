import { createRoute } from "@tanstack/react-router"
import { CalendarClock } from "lucide-react"
import type { ReactNode } from "react"
import { AllowedPage } from "../auth/allowed.tsx"
import { lazyPage, preload } from "../shell/preload.ts"
import { rootRoute } from "../shell/root-route.tsx"
import { jobsAtom } from "./job-atoms.ts"

const JobsPage = lazyPage(() => import("./jobs-page.tsx"))

const route = createRoute({
  getParentRoute: () => rootRoute,
  path: "system/jobs",
  loader: ({ context }) => preload(context, { pages: [JobsPage], atoms: [jobsAtom] }),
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
