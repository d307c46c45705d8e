import { FileUp } from "lucide-react"
import type { Feature } from "../../feature.ts"
import { importRoutes } from "./import-routes.tsx"

export const importFeature = {
  routes: importRoutes,
  navigation: [{ route: importRoutes[0], label: "Imports", icon: FileUp, permission: "import" }],
} as const satisfies Feature
