import {
  LastAdminError,
  StaffNotFoundError,
  StaffVersionConflictError,
} from "@app/domain/staff/staff-errors"
import {
  Staff,
  type NewStaff,
  type StaffDetails,
  type StaffId,
  type StaffRef,
} from "@app/domain/staff/staff"
import { firstVersion } from "@app/domain/values/version"
import { Effect, identity } from "effect"
import { ensureUncommon } from "../auth/sign-in/common-passwords.ts"
import { logEvent } from "../auth/log-event.ts"
import { LoginService } from "../auth/sign-in/login-service.ts"
import { PasswordHasher } from "../auth/sign-in/password-hasher.ts"
import { authorize } from "../auth/actor.ts"
import { SessionRepo } from "../auth/sessions/session-repo.ts"
import { orFail } from "../database/lookups.ts"
import { exclusiveTransactions } from "../database/transaction.ts"
import { StaffRepo } from "./staff-repo.ts"

const logChange =
  (event: `staff.${string}`) =>
  ({ id, details }: Staff) =>
    logEvent(event, { memberId: id, role: details.role })

export class StaffService extends Effect.Service<StaffService>()("StaffService", {
  accessors: true,
  dependencies: [
    StaffRepo.Default,
    LoginService.Default,
    SessionRepo.Default,
    PasswordHasher.Default,
  ],
  effect: Effect.gen(function* () {
    const repo = yield* StaffRepo
    const logins = yield* LoginService
    const sessions = yield* SessionRepo
    const hasher = yield* PasswordHasher
    // Changes take turns, or two admins could each remove the other, and a create that races its own
    // repeat could be refused for its email.
    const inTurn = yield* exclusiveTransactions("staff")

    const change = Effect.fnUntraced(function* <E>(
      { id, version }: StaffRef,
      save: Effect.Effect<Staff, E>,
    ) {
      yield* authorize("manageStaff")
      yield* repo.find(id).pipe(
        orFail(() => new StaffNotFoundError({ staffId: id })),
        Effect.filterOrFail(
          (current) => current.version === version,
          (current) => new StaffVersionConflictError({ current }),
        ),
      )
      const changed = yield* save
      yield* logins
        .someAdminCanSignIn()
        .pipe(Effect.filterOrFail(identity, () => new LastAdminError({ staffId: id })))
      return changed
    })

    const list = Effect.fn("StaffService.list")(function* () {
      yield* authorize("manageStaff")
      return yield* repo.list()
    })

    /** For any member, who may have to choose a colleague. */
    const names = Effect.fn("StaffService.names")((query: string) => repo.activeNamed(query))

    /** A deactivated member too, whom old records still name. */
    const nameOf = Effect.fn("StaffService.nameOf")((id: StaffId) =>
      repo.find(id).pipe(
        orFail(() => new StaffNotFoundError({ staffId: id })),
        Effect.map(({ details, active }) => ({ id, name: details.name, active })),
      ),
    )

    const create = Effect.fn("StaffService.create")(function* (request: NewStaff) {
      yield* authorize("manageStaff")
      const { id, details, password } = request
      yield* ensureUncommon(password, "password")
      return yield* inTurn(repo.insert(request, yield* hasher.hash(password))).pipe(
        Effect.tap(logChange("staff.created")),
        Effect.catchTag("StaffIdTakenError", (taken) =>
          repo.findCreatedBy(request).pipe(
            orFail(() => taken),
            Effect.flatMap(({ passwordHash }) => hasher.verify(password, passwordHash)),
            Effect.filterOrFail(identity, () => taken),
            Effect.as(new Staff({ id, version: firstVersion, details, active: true })),
          ),
        ),
      )
    })

    const update = Effect.fn("StaffService.update")((ref: StaffRef, details: StaffDetails) =>
      change(ref, repo.update(ref.id, details)).pipe(
        inTurn,
        Effect.tap(logChange("staff.updated")),
      ),
    )

    const deactivate = Effect.fn("StaffService.deactivate")((ref: StaffRef) =>
      change(ref, repo.setActive(ref.id, false)).pipe(
        Effect.tap(sessions.removeAllOf(ref.id)),
        inTurn,
        Effect.tap(logChange("staff.deactivated")),
      ),
    )

    const reactivate = Effect.fn("StaffService.reactivate")((ref: StaffRef) =>
      change(ref, repo.setActive(ref.id, true)).pipe(
        inTurn,
        Effect.tap(logChange("staff.reactivated")),
      ),
    )

    return { list, names, nameOf, create, update, deactivate, reactivate }
  }),
}) {}
