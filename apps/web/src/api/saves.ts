import { Result } from "@effect-atom/atom-react"
import { Effect, Option, Schema, type Scope } from "effect"

// A write answers with the record that it saved. Showing that at once spares the page a round trip
// in which it would say "Changes saved" over the old values.

const followers = new Set<(saved: unknown) => void>()

const isVersioned = Schema.is(Schema.Struct({ id: Schema.String, version: Schema.Number }))

const isNewerVersionOf =
  <A>(shown: A) =>
  (saved: unknown): saved is A =>
    isVersioned(shown) &&
    isVersioned(saved) &&
    saved.constructor === shown.constructor &&
    saved.id === shown.id &&
    saved.version > shown.version

export const announceSave = (saved: unknown): Effect.Effect<void> =>
  Effect.sync(() => followers.forEach((follow) => follow(saved)))

/** Calls `show` when a write has saved a newer version of the record that is `shown`. */
export const followSaves = <A>(
  shown: () => Option.Option<Result.Result<A, unknown>>,
  show: (saved: A) => void,
): Effect.Effect<unknown, never, Scope.Scope> => {
  const follow = (saved: unknown) =>
    Option.toArray(Option.flatMap(shown(), Result.value))
      .flatMap((record) => [saved].filter(isNewerVersionOf(record)))
      .forEach(show)
  return Effect.acquireRelease(
    Effect.sync(() => followers.add(follow)),
    () => Effect.sync(() => followers.delete(follow)),
  )
}
