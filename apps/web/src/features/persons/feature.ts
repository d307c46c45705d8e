import { Users } from "lucide-react"
import type { Feature } from "../../feature.ts"
import { personRoutes } from "./person-routes.tsx"

export const personFeature = {
  routes: personRoutes,
  navigation: [
    { route: personRoutes[0], label: "Persons", icon: Users, permission: "persons.read" },
  ],
} as const satisfies Feature
