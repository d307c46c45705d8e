import { RegistryProvider } from "@effect-atom/atom-react"
import { RouterProvider } from "@tanstack/react-router"
import { Option } from "effect"
import { StrictMode } from "react"
import { createRoot } from "react-dom/client"
import { router } from "./router.tsx"

Option.map(Option.fromNullable(document.getElementById("root")), (root) =>
  createRoot(root).render(
    <StrictMode>
      <RegistryProvider>
        <RouterProvider router={router} />
      </RegistryProvider>
    </StrictMode>,
  ),
)
