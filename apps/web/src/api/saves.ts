import { Result } from "@effect-atom/atom-react"
import { Effect, Function, Option, Schema, type Scope } from "effect"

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
    shown().pipe(
      Option.flatMap(Result.value),
      Option.flatMap((record) => Option.liftPredicate(saved, isNewerVersionOf(record))),
      Option.match({ onNone: Function.constVoid, onSome: show }),
    )
  return Effect.acquireRelease(
    Effect.sync(() => followers.add(follow)),
    () => Effect.sync(() => followers.delete(follow)),
  )
}
