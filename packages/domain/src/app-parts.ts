import { SessionApi } from "./auth/session-api.ts"
import { RpcSchemasApi } from "./calls/rpc-schemas-api.ts"
import type { Feature } from "./feature.ts"
import { features } from "./features.ts"
import { filesPart } from "./files/files-part.ts"
import { HealthApi } from "./health/health-api.ts"
import { RecordHistoryRpcs } from "./history/record-history.ts"
import { importPart } from "./imports/import-part.ts"
import { jobsPart } from "./jobs/jobs-part.ts"
import { mailPart } from "./mail/mail-part.ts"
import { passwordLinksPart } from "./password-links/password-links-part.ts"
import { StaffLockoutRpcs } from "./staff/lockout.ts"
import { OwnSessionRpcs } from "./staff/own-session.ts"
import { StaffRpcs } from "./staff/staff-rpcs.ts"
import { StaffTokenRpcs } from "./staff/staff-token.ts"
import { TodayRpcs } from "./staff/today.ts"
import { TwoStepRpcs } from "./staff/two-step-rpcs.ts"

const base = {
  rpcs: StaffRpcs.merge(
    TwoStepRpcs,
    OwnSessionRpcs,
    StaffTokenRpcs,
    StaffLockoutRpcs,
    TodayRpcs,
    RecordHistoryRpcs,
  ),
  routes: [HealthApi, SessionApi, RpcSchemasApi],
  topics: [{ name: "staff", needs: "manageStaff" }],
  permissions: [
    { name: "read" },
    { name: "edit" },
    { name: "editSome" },
    { name: "delete" },
    { name: "manageStaff" },
  ],
  access: {
    "GET /health/live": "anyone",
    "GET /health/ready": "anyone",
    "GET /api/demo-logins": "anyone",
    "GET /api/rpc-schemas.json": "anyone",
    "POST /api/session": "anyone",
    "DELETE /api/session": "anyone",
    "change.watch": "signedIn",
    "history.ofRecord": "signedIn",
    "staff.me": "signedIn",
    "staff.today": "signedIn",
    "staff.names": "signedIn",
    "staff.nameOf": "signedIn",
    "staff.changePassword": "signedIn",
    "staff.twoStep": "signedIn",
    "staff.startTwoStep": "signedIn",
    "staff.confirmTwoStep": "signedIn",
    "staff.stopTwoStep": "signedIn",
    "staff.listSessions": "signedIn",
    "staff.endSession": "signedIn",
    "staff.endOtherSessions": "signedIn",
    "staff.createToken": "signedIn",
    "staff.listTokens": "signedIn",
    "staff.revokeToken": "signedIn",
    "staff.listLockouts": "manageStaff",
    "staff.list": "manageStaff",
    "staff.create": "manageStaff",
    "staff.update": "manageStaff",
    "staff.deactivate": "manageStaff",
    "staff.reactivate": "manageStaff",
    "staff.resetPassword": "manageStaff",
    "staff.listTwoStep": "manageStaff",
    "staff.resetTwoStep": "manageStaff",
  },
  tokens: {
    "change.watch": "any",
    "history.ofRecord": "any",
    "staff.me": "any",
    "staff.today": "any",
    "staff.names": "any",
    "staff.nameOf": "any",
  },
} as const satisfies Feature

/** The base describes itself as a feature does. The `app-` files put these parts together. */
export const parts = [
  base,
  jobsPart,
  mailPart,
  passwordLinksPart,
  filesPart,
  importPart,
  ...features,
] as const
