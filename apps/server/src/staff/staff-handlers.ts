import { CurrentStaff } from "@app/domain/auth/authentication"
import { StaffRpcs } from "@app/domain/staff/staff-rpcs"
import { Layer } from "effect"
import { authorize, Permit } from "../auth/permit.ts"
import { sessionTokenIn } from "../auth/session-token.ts"
import { PasswordService } from "./password-service.ts"
import { StaffService } from "./staff-service.ts"

const asAdmin = authorize(Permit.manageStaff)

export const StaffHandlersLive = StaffRpcs.toLayer({
  "staff.me": () => CurrentStaff,
  "staff.list": () => StaffService.list().pipe(asAdmin),
  "staff.create": (request) => StaffService.create(request).pipe(asAdmin),
  "staff.update": ({ details, ...ref }) => StaffService.update(ref, details).pipe(asAdmin),
  "staff.deactivate": (ref) => StaffService.deactivate(ref).pipe(asAdmin),
  "staff.reactivate": (ref) => StaffService.reactivate(ref).pipe(asAdmin),
  "staff.resetPassword": ({ id, password }) => PasswordService.reset(id, password).pipe(asAdmin),
  "staff.changePassword": (passwords, { headers }) =>
    PasswordService.changeOwn(passwords, sessionTokenIn(headers)),
}).pipe(Layer.provide([StaffService.Default, PasswordService.Default]))
