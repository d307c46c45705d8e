import { DateTime, Effect, Layer } from "effect"
import { SessionRepo } from "../auth/sessions/session-repo.ts"
import { ThrottleRepo } from "../auth/sign-in/throttle-repo.ts"
import type { Job } from "./job.ts"
import { removeOldTicks } from "./ticks.ts"

const removeExpiredSessions = {
  name: "Remove expired sessions",
  schedule: "0 3 * * *",
  // An expired session is kept for a while, so that its owner can be told what happened.
  run: Effect.flatMap(DateTime.now, (now) =>
    SessionRepo.removeExpiredBefore(DateTime.subtractDuration(now, "7 days")),
  ),
} satisfies Job

const forgetFailedSignIns = {
  name: "Forget old failed sign-ins",
  schedule: "10 * * * *",
  run: Effect.flatMap(DateTime.now, ThrottleRepo.removeForgotten),
} satisfies Job

export const cleanUps = [removeExpiredSessions, forgetFailedSignIns, removeOldTicks]

export const CleanUpsLive = Layer.merge(SessionRepo.Default, ThrottleRepo.Default)
