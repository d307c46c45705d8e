import { createRoute } from "@tanstack/react-router"
import { Send } from "lucide-react"
import type { ReactNode } from "react"
import { AllowedPage } from "../auth/allowed.tsx"
import { lazyPage, preload } from "../shell/preload.ts"
import { rootRoute } from "../shell/root-route.tsx"
import { outboxAtom } from "./mail-atoms.ts"

const OutboxPage = lazyPage(() => import("./outbox-page.tsx"))

const route = createRoute({
  getParentRoute: () => rootRoute,
  path: "system/outbox",
  loader: ({ context }) => preload(context, { pages: [OutboxPage], atoms: [outboxAtom] }),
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
