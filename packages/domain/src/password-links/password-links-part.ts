import { StaffInvitationRpcs } from "./invitation-rpcs.ts"
import { PasswordResetApi } from "./password-reset-api.ts"

export const passwordLinksPart = {
  rpcs: StaffInvitationRpcs,
  routes: [PasswordResetApi],
  topics: [],
  permissions: [],
  access: {
    "GET /api/password-resets": "anyone",
    "POST /api/password-resets": "anyone",
    "POST /api/password-resets/confirm": "anyone",
    "staff.invite": "manageStaff",
    "staff.inviteAgain": "manageStaff",
  },
} as const
