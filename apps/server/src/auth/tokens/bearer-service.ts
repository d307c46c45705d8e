import { NotSignedInError, SessionExpiredError } from "@app/domain/auth/auth-errors"
import type { StaffTokenId } from "@app/domain/staff/staff-token"
import { DateTime, Effect, Option } from "effect"
import { orFail } from "../../database/lookups.ts"
import { hasExpired, type Identity } from "../identity.ts"
import { holding } from "../token-holder.ts"
import type { BearerToken } from "./bearer-token.ts"
import { StaffTokenRepo } from "./staff-token-repo.ts"

const unknown = () => new NotSignedInError({ message: "This token is unknown, or was revoked." })

const expired = () => new SessionExpiredError({ message: "This token has expired." })

export class BearerService extends Effect.Service<BearerService>()("BearerService", {
  accessors: true,
  dependencies: [StaffTokenRepo.Default],
  effect: Effect.gen(function* () {
    const tokens = yield* StaffTokenRepo

    const noteUse = Effect.fnUntraced(function* (
      id: StaffTokenId,
      lastUsedAt: Option.Option<DateTime.Utc>,
    ) {
      const now = yield* DateTime.now
      const isRecent = DateTime.greaterThan(DateTime.subtractDuration(now, "1 minute"))
      yield* tokens.noteUse(id, now).pipe(
        Effect.unless(() => Option.exists(lastUsedAt, isRecent)),
        // Reads go on while the database takes no writes.
        Effect.catchTag("DatabaseUnavailableError", () => Effect.void),
      )
    })

    const authenticate = Effect.fn("BearerService.authenticate")(function* (secret: BearerToken) {
      const { staff, hasSecondStep, expiresAt, lastUsedAt, ...token } = yield* tokens
        .find(secret)
        .pipe(orFail(unknown))
      const identity: Identity = { member: holding(staff, token), hasSecondStep, expiresAt }
      yield* Effect.whenEffect(Effect.failSync(expired), hasExpired(identity))
      yield* noteUse(token.id, lastUsedAt)
      return identity
    })

    return { authenticate }
  }),
}) {}
