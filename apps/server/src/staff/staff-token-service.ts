import { CurrentStaff } from "@app/domain/auth/authentication"
import { CurrentSession } from "@app/domain/auth/current-session"
import { InvalidPayloadError } from "@app/domain/calls/request-errors"
import {
  TooManyStaffTokensError,
  type NewStaffToken,
  type StaffTokenId,
} from "@app/domain/staff/staff-token"
import { NotSignedInError } from "@app/domain/auth/auth-errors"
import type { CalendarDate } from "@app/domain/values/calendar-date"
import { DateTime, Effect, Option } from "effect"
import { logEvent } from "../auth/log-event.ts"
import { newBearerToken } from "../auth/tokens/bearer-token.ts"
import { StaffTokenRepo } from "../auth/tokens/staff-token-repo.ts"
import { Calendar } from "../calendar/calendar.ts"
import { orFail } from "../database/lookups.ts"
import { exclusiveTransactions } from "../database/transaction.ts"
import { limits } from "../http/limits.ts"
import { PasswordService } from "./password-service.ts"

const inThePast = () => {
  const message = "Choose today or a later day."
  return new InvalidPayloadError({ message, problems: [{ field: "expiresOn", message }] })
}

/** A member's own tokens. */
export class StaffTokenService extends Effect.Service<StaffTokenService>()("StaffTokenService", {
  accessors: true,
  dependencies: [StaffTokenRepo.Default, PasswordService.Default, Calendar.Default],
  effect: Effect.gen(function* () {
    const repo = yield* StaffTokenRepo
    const passwords = yield* PasswordService
    const calendar = yield* Calendar
    const inTurn = yield* exclusiveTransactions("tokens")

    const endOf = (day: CalendarDate) =>
      DateTime.unsafeMakeZoned(day, { timeZone: calendar.zone, adjustForTimeZone: true }).pipe(
        DateTime.endOf("day"),
      )

    const list = Effect.fn("StaffTokenService.list")(function* () {
      return yield* repo.listOf((yield* CurrentStaff).id, yield* DateTime.now)
    })

    const ensureRoom = Effect.filterOrFail(
      list(),
      ({ length }) => length < limits.tokensPerMember,
      () => new TooManyStaffTokensError({ limit: limits.tokensPerMember }),
    )

    const create = Effect.fn("StaffTokenService.create")(function* ({
      password,
      ...details
    }: NewStaffToken) {
      const today = yield* calendar.today()
      yield* Effect.when(inThePast(), () => Option.exists(details.expiresOn, (day) => day < today))
      yield* passwords.confirmOwn(password)

      const secret = yield* newBearerToken
      const createdAt = yield* DateTime.now
      const expiresAt = Option.map(details.expiresOn, endOf)
      const session = (yield* CurrentSession).token
      const { id } = yield* ensureRoom.pipe(
        Effect.zipRight(repo.insert(session, { ...details, secret, createdAt, expiresAt })),
        orFail(() => new NotSignedInError()),
        inTurn,
      )
      yield* logEvent("staff.tokenCreated", { tokenId: id, readOnly: details.readOnly })
      return { id, token: secret }
    })

    /** Does nothing to a token that is gone already, or is someone else's. */
    const revoke = Effect.fn("StaffTokenService.revoke")(function* (tokenId: StaffTokenId) {
      const removed = yield* repo.removeOneOf((yield* CurrentStaff).id, tokenId)
      yield* Effect.forEach(removed, () => logEvent("staff.tokenRevoked", { tokenId }))
    })

    return { list, create, revoke }
  }),
}) {}
