import { RegistryProvider } from "@effect-atom/atom-react"
import { createRootRoute, createRoute, createRouter, RouterProvider } from "@tanstack/react-router"
import { StrictMode } from "react"
import { createRoot } from "react-dom/client"
import { GalleryPage } from "./gallery-page.tsx"

// A router of its own, since a form asks one before it is left.
const root = createRootRoute()
const page = createRoute({ getParentRoute: () => root, path: "$", component: GalleryPage })
const router = createRouter({ routeTree: root.addChildren([page]) })

createRoot(document.getElementById("root") ?? document.body).render(
  <StrictMode>
    <RegistryProvider>
      <RouterProvider router={router} />
    </RegistryProvider>
  </StrictMode>,
)
