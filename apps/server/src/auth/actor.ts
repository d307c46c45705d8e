import { generalOf, may, type Permission } from "@app/domain/app-permissions"
import { PermissionDeniedError } from "@app/domain/auth/auth-errors"
import { CurrentStaff } from "@app/domain/auth/authentication"
import { Staff, StaffId } from "@app/domain/staff/staff"
import { Email } from "@app/domain/values/email"
import { Brand, Effect, Option } from "effect"
import { logEvent } from "./log-event.ts"

/**
 * Whoever reads or writes, once their permission has been checked. A repository takes one, so a
 * service that skips `authorize` doesn't compile.
 */
export type Actor = Staff & Brand.Brand<"Actor">

/** For work whose permission was checked when it was asked for, such as an import's batches. */
export const Actor = Brand.nominal<Actor>()

/** Gives the member who is signed in, if their role has this permission. */
export const authorize = (
  permission: Permission,
): Effect.Effect<Actor, PermissionDeniedError, CurrentStaff> =>
  Effect.filterOrElse(
    anyMember,
    (member) => may(member.details.role, permission),
    () =>
      logEvent("permission.denied", { permission }).pipe(
        // Released clients decode the permission as a closed list.
        Effect.zipRight(new PermissionDeniedError({ permission: generalOf(permission) })),
      ),
  )

/** Gives the member who is signed in, for a call that is open to every role. */
export const anyMember: Effect.Effect<Actor, never, CurrentStaff> = Effect.map(CurrentStaff, Actor)

/** Acts where nobody is signed in. It has no row in `staff`, and it sees every record. */
export const system: Actor = Actor(
  new Staff({
    id: StaffId.make("00000000-0000-0000-0000-000000000000"),
    version: 1,
    details: { name: "System", email: Email.make("system@localhost.invalid"), role: "admin" },
    active: true,
  }),
)

// By identity, since an admin chooses a new member's ID and could choose this one.
export const isSystem = (actor: object): boolean => actor === system

/** For a column that names a member, which `system` isn't. @public */
export const memberIdOf = (actor: Actor): Option.Option<StaffId> =>
  Option.liftPredicate(actor.id, () => !isSystem(actor))

/**
 * Runs services as `system`, for background work.
 * @public
 */
export const asSystem = <A, E, R>(
  work: Effect.Effect<A, E, R>,
): Effect.Effect<A, E, Exclude<R, CurrentStaff>> =>
  Effect.provideService(work, CurrentStaff, system)
