import type { NewStaffToken, StaffTokenId } from "@app/domain/staff/staff-token"
import { runtime } from "../api/api.ts"
import { mutation, query } from "../api/calls.ts"
import { retried } from "../api/retried.ts"

export const ownTokensAtom = query(["staff"], (api) => api.staff.listTokens({}))

export const createToken = mutation(["staff"], (api, token: NewStaffToken) =>
  api.staff.createToken(token),
)

export const revokeTokenAtom = runtime.fn(
  mutation(["staff"], (api, id: StaffTokenId) => retried(api.staff.revokeToken({ id }))),
)
