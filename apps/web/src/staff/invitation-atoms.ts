import type { Invitee } from "@app/domain/password-links/invitation-rpcs"
import type { StaffId } from "@app/domain/staff/staff"
import { runtime } from "../api/api.ts"
import { mutation } from "../api/calls.ts"

export const inviteStaff = mutation(["staff", "_mail"], (api, invitee: Invitee) =>
  api.staff.invite(invitee),
)

export const inviteAgainAtom = runtime.fn(
  mutation(["_mail"], (api, id: StaffId) => api.staff.inviteAgain({ id })),
)
