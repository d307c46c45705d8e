import { FileUp } from "lucide-react"
import { importRoutes } from "./import-routes.tsx"

export const importPart = {
  routes: importRoutes,
  navigation: [{ route: importRoutes[0], label: "Imports", icon: FileUp, permission: "import" }],
} as const
