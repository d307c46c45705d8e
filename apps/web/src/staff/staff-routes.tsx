import { StaffId } from "@app/domain/staff/staff"
import { createRoute } from "@tanstack/react-router"
import { Schema } from "effect"
import { lazy, type ReactNode } from "react"
import { AllowedPage } from "../auth/allowed.tsx"
import { rootRoute } from "../shell/root-route.tsx"
import { pathParams } from "../shell/url.ts"

const StaffListPage = lazy(() => import("./staff-list-page.tsx"))
const CreateStaffPage = lazy(() => import("./create-staff-page.tsx"))
const InviteStaffPage = lazy(() => import("./invite-staff-page.tsx"))
const EditStaffPage = lazy(() => import("./edit-staff-page.tsx"))

const list = createRoute({
  getParentRoute: () => rootRoute,
  path: "staff",
  component: (): ReactNode => (
    <AllowedPage to="manageStaff">
      <StaffListPage />
    </AllowedPage>
  ),
})

const create = createRoute({
  getParentRoute: () => rootRoute,
  path: "staff/new",
  component: (): ReactNode => (
    <AllowedPage to="manageStaff">
      <CreateStaffPage />
    </AllowedPage>
  ),
})

const invite = createRoute({
  getParentRoute: () => rootRoute,
  path: "staff/invite",
  component: (): ReactNode => (
    <AllowedPage to="manageStaff">
      <InviteStaffPage />
    </AllowedPage>
  ),
})

const edit = createRoute({
  getParentRoute: () => rootRoute,
  path: "staff/$staffId",
  params: pathParams(Schema.Struct({ staffId: StaffId })),
  component: (): ReactNode => (
    <AllowedPage to="manageStaff">
      <EditStaffPage {...edit.useParams()} />
    </AllowedPage>
  ),
})

const profile = createRoute({
  getParentRoute: () => rootRoute,
  path: "profile",
  component: lazy(() => import("./profile-page.tsx")),
})

export const staffRoutes = [list, create, invite, edit, profile] as const
