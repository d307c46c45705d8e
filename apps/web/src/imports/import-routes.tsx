import { Into } from "@app/domain/imports/file-url-params"
import { ImportId } from "@app/domain/imports/import"
import { createRoute } from "@tanstack/react-router"
import { Schema } from "effect"
import { lazy, type ReactNode } from "react"
import { AllowedPage } from "../auth/allowed.tsx"
import { rootRoute } from "../shell/root-route.tsx"
import { pathParams } from "../shell/url.ts"

const ImportListPage = lazy(() => import("./import-list-page.tsx"))
const ImportPage = lazy(() => import("./import-page.tsx"))

const list = createRoute({
  getParentRoute: () => rootRoute,
  path: "imports",
  validateSearch: Schema.decodeUnknownSync(Into),
  component: (): ReactNode => (
    <AllowedPage to="import">
      <ImportListPage {...list.useSearch()} />
    </AllowedPage>
  ),
})

const show = createRoute({
  getParentRoute: () => rootRoute,
  path: "imports/$importId",
  params: pathParams(Schema.Struct({ importId: ImportId })),
  component: (): ReactNode => (
    <AllowedPage to="import">
      <ImportPage {...show.useParams()} />
    </AllowedPage>
  ),
})

export const importRoutes = [list, show] as const
