import type { Feature } from "../../feature.ts"
import { serviceAccountRoutes } from "./service-account-routes.tsx"

export const serviceAccountFeature = {
  routes: serviceAccountRoutes,
  navigation: [],
} as const satisfies Feature
