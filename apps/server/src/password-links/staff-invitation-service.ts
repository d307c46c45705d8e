import { type Invitee, StaffNotInvitableError } from "@app/domain/password-links/invitation-rpcs"
import { Staff, type StaffId } from "@app/domain/staff/staff"
import { StaffNotFoundError } from "@app/domain/staff/staff-errors"
import { firstVersion } from "@app/domain/values/version"
import { Effect } from "effect"
import { authorize } from "../auth/actor.ts"
import { logEvent } from "../auth/log-event.ts"
import { newSessionToken } from "../auth/sessions/session-token.ts"
import { LoginRepo } from "../auth/sign-in/login-repo.ts"
import { PasswordHasher } from "../auth/sign-in/password-hasher.ts"
import { orFail } from "../database/lookups.ts"
import { exclusiveTransactions } from "../database/transaction.ts"
import { StaffRepo } from "../staff/staff-repo.ts"
import { invitation } from "./link-mails.ts"
import { PasswordLinkService } from "./password-link-service.ts"

const logInvited = ({ id, details }: Staff) =>
  logEvent("staff.invited", { memberId: id, role: details.role })

export class StaffInvitationService extends Effect.Service<StaffInvitationService>()(
  "StaffInvitationService",
  {
    accessors: true,
    dependencies: [
      StaffRepo.Default,
      LoginRepo.Default,
      PasswordHasher.Default,
      PasswordLinkService.Default,
    ],
    effect: Effect.gen(function* () {
      const repo = yield* StaffRepo
      const logins = yield* LoginRepo
      const hasher = yield* PasswordHasher
      const links = yield* PasswordLinkService
      const inTurn = yield* exclusiveTransactions("staff")

      /** Until they use the link, the member has a password that nobody knows. */
      const invite = Effect.fn("StaffInvitationService.invite")(function* (invitee: Invitee) {
        yield* authorize("manageStaff")
        const request = { ...invitee, password: yield* newSessionToken }
        return yield* repo.insert(request, yield* hasher.hash(request.password)).pipe(
          Effect.tap((member) => links.mail(member, invitation)),
          inTurn,
          Effect.tap(logInvited),
          Effect.catchTag("StaffIdTakenError", (taken) =>
            repo.findCreatedBy(request).pipe(
              orFail(() => taken),
              Effect.as(new Staff({ ...invitee, version: firstVersion, active: true })),
            ),
          ),
        )
      })

      /** For an invitation that has expired or gone astray. */
      const inviteAgain = Effect.fn("StaffInvitationService.inviteAgain")(function* (
        staffId: StaffId,
      ) {
        yield* authorize("manageStaff")
        const refusal = () => new StaffNotInvitableError({ staffId })
        yield* repo.find(staffId).pipe(orFail(() => new StaffNotFoundError({ staffId })))
        const login = yield* logins.findActiveById(staffId).pipe(orFail(refusal))
        yield* Effect.whenEffect(Effect.failSync(refusal), links.isDemoLogin(login))
        yield* links.mail(login.staff, invitation)
        yield* logInvited(login.staff)
      }, inTurn)

      return { invite, inviteAgain }
    }),
  },
) {}
