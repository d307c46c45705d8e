import { RegistryContext } from "@effect-atom/atom-react"
import { RouterProvider } from "@tanstack/react-router"
import { StrictMode } from "react"
import { createRoot } from "react-dom/client"
import { registry } from "./api/registry.ts"
import { router } from "./router.tsx"

createRoot(document.getElementById("root") ?? document.body).render(
  <StrictMode>
    <RegistryContext value={registry}>
      <RouterProvider router={router} />
    </RegistryContext>
  </StrictMode>,
)
