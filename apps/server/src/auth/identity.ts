import type { Staff } from "@app/domain/staff/staff"
import { DateTime, Effect, Option } from "effect"

/** Whom a session or a token stands for, and until when. */
export interface Identity {
  readonly member: Staff
  readonly hasSecondStep: boolean
  readonly expiresAt: Option.Option<DateTime.Utc>
}

export const hasExpired = ({ expiresAt }: Identity): Effect.Effect<boolean> =>
  Effect.map(DateTime.now, (now) => Option.exists(expiresAt, DateTime.lessThanOrEqualTo(now)))
