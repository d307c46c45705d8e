import { CurrentStaff } from "@app/domain/auth/authentication"
import { StaffLockoutRpcs } from "@app/domain/staff/lockout"
import { OwnSessionRpcs } from "@app/domain/staff/own-session"
import { StaffRpcs } from "@app/domain/staff/staff-rpcs"
import { TwoStepRpcs } from "@app/domain/staff/two-step-rpcs"
import { Layer } from "effect"
import { SessionService } from "../auth/sessions/session-service.ts"
import { StaffLockoutService } from "./staff-lockout-service.ts"
import { PasswordService } from "./password-service.ts"
import { StaffService } from "./staff-service.ts"
import { TwoStepService } from "./two-step-service.ts"

const MembersLive = StaffRpcs.toLayer({
  "staff.me": () => CurrentStaff,
  "staff.list": () => StaffService.list(),
  "staff.names": ({ query }) => StaffService.names(query),
  "staff.nameOf": ({ id }) => StaffService.nameOf(id),
  "staff.create": (request) => StaffService.create(request),
  "staff.update": ({ details, ...ref }) => StaffService.update(ref, details),
  "staff.deactivate": (ref) => StaffService.deactivate(ref),
  "staff.reactivate": (ref) => StaffService.reactivate(ref),
  "staff.resetPassword": ({ id, password }) => PasswordService.reset(id, password),
  "staff.changePassword": (passwords) => PasswordService.changeOwn(passwords),
})

const TwoStepLive = TwoStepRpcs.toLayer({
  "staff.twoStep": () => TwoStepService.status(),
  "staff.startTwoStep": ({ password }) => TwoStepService.start(password),
  "staff.confirmTwoStep": ({ code }) => TwoStepService.confirm(code),
  "staff.stopTwoStep": ({ password }) => TwoStepService.stop(password),
  "staff.listTwoStep": () => TwoStepService.listOwners(),
  "staff.resetTwoStep": ({ id }) => TwoStepService.reset(id),
})

const OwnSessionsLive = OwnSessionRpcs.toLayer({
  "staff.listSessions": () => SessionService.listOwn(),
  "staff.endSession": ({ id }) => SessionService.endOwn(id),
  "staff.endOtherSessions": () => SessionService.endOthers(),
})

const LockoutsLive = StaffLockoutRpcs.toLayer({
  "staff.listLockouts": () => StaffLockoutService.list(),
})

export const StaffHandlersLive = Layer.mergeAll(
  MembersLive,
  LockoutsLive,
  TwoStepLive,
  OwnSessionsLive,
).pipe(
  Layer.provide([
    StaffService.Default,
    StaffLockoutService.Default,
    PasswordService.Default,
    TwoStepService.Default,
    SessionService.Default,
  ]),
)
