import type { Password } from "@app/domain/auth/password"
import type { SessionId } from "@app/domain/staff/own-session"
import { StaffNotFoundError } from "@app/domain/staff/staff-errors"
import type { NewStaff, StaffDetails, StaffId, StaffRef } from "@app/domain/staff/staff"
import { Atom } from "@effect-atom/atom-react"
import { Array, Effect, Either } from "effect"
import { runtime } from "../api/api.ts"
import { mutation, query } from "../api/calls.ts"
import { retried } from "../api/retried.ts"

export const staffListAtom = query(["staff"], (api) => api.staff.list({}))

export const staffAtom = Atom.family((staffId: StaffId) =>
  query(["staff"], (api) =>
    api.staff
      .list({})
      .pipe(
        Effect.map(Array.findFirst(({ id }) => id === staffId)),
        Effect.flatMap(Either.fromOption(() => new StaffNotFoundError({ staffId }))),
      ),
  ),
)

export const createStaff = mutation(["staff"], (api, staff: NewStaff) => api.staff.create(staff))

export const updateStaff = mutation(
  ["staff"],
  (api, update: StaffRef & { readonly details: StaffDetails }) => api.staff.update(update),
)

export const resetPassword = mutation(
  ["staff"],
  (api, reset: { readonly id: StaffId; readonly password: Password }) =>
    retried(api.staff.resetPassword(reset)),
)

export const deactivateStaffAtom = runtime.fn(
  mutation(["staff"], (api, staff: StaffRef) => api.staff.deactivate(staff)),
)

export const reactivateStaffAtom = runtime.fn(
  mutation(["staff"], (api, staff: StaffRef) => api.staff.reactivate(staff)),
)

export const changePassword = mutation(
  [],
  (api, passwords: { readonly currentPassword: Password; readonly newPassword: Password }) =>
    retried(api.staff.changePassword(passwords)),
)

export const twoStepOwnersAtom = query(["staff"], (api) => api.staff.listTwoStep({}))

export const resetTwoStepAtom = runtime.fn(
  mutation(["staff"], (api, id: StaffId) => retried(api.staff.resetTwoStep({ id }))),
)

export const ownSessionsAtom = query(["staff"], (api) => api.staff.listSessions({}))

const endSession = mutation(["staff"], (api, id: SessionId) =>
  retried(api.staff.endSession({ id })),
)

export const endSessionAtom = Atom.family((id: SessionId) => runtime.fn(() => endSession(id)))

const endOtherSessions = mutation(["staff"], (api) => retried(api.staff.endOtherSessions({})))

export const endOtherSessionsAtom = runtime.fn(() => endOtherSessions(undefined))
