import type { Effect } from "effect"

/** Work that runs on a schedule, as "System". A feature lists its own in `feature.ts`. */
export interface Job<R = unknown> {
  /** What admins read, such as "Remove expired sessions". */
  readonly name: string
  /** A cron expression, read in `TIME_ZONE`. */
  readonly schedule: string
  /**
   * A run that its server doesn't live to finish starts again. If it succeeds with a text, admins
   * see that as its result.
   */
  readonly run: Effect.Effect<unknown, unknown, R>
}
