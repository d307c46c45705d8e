// Kept for code that an earlier release scaffolded.
import { Permission } from "@app/domain/app-permissions"
import type { PermissionDeniedError } from "@app/domain/auth/auth-errors"
import type { CurrentStaff } from "@app/domain/auth/authentication"
import type { Staff } from "@app/domain/staff/staff"
import { Context, Effect, Predicate, Schema } from "effect"
import { dual } from "effect/Function"
import * as Actors from "./actor.ts"

/**
 * In an effect's requirements, it says that a permission has yet to be checked.
 * @deprecated Call `authorize` of `actor.ts` in the service.
 * @effect-leakable-service
 */
export interface Permit<P extends Permission> {
  readonly permission: P
}

type PermitTag<P extends Permission> = Context.Tag<Permit<P>, Staff> & Permit<P>

const permitTo = <P extends Permission>(permission: P): PermitTag<P> =>
  Object.assign(Context.GenericTag<Permit<P>, Staff>(`Permit/${permission}`), { permission })

type Permits = { readonly [P in Permission]: PermitTag<P> }

// A cast: `Object.fromEntries` forgets which permit stands under which key.
const Permits = Schema.declare((permits): permits is Permits =>
  Permission.literals.every((permission) => Predicate.hasProperty(permits, permission)),
)

/** @deprecated Call `authorize` of `actor.ts` in the service, and nothing in the handler. */
export const Permit: Permits = Schema.validateSync(Permits)(
  Object.fromEntries(Permission.literals.map((permission) => [permission, permitTo(permission)])),
)

type Authorized<A, E, R, P extends Permission> = Effect.Effect<
  A,
  E | PermissionDeniedError,
  Exclude<R, Permit<P>> | CurrentStaff
>

/** @deprecated It is `authorize` in `actor.ts`. */
export const ensureMay: (
  permission: Permission,
) => Effect.Effect<Staff, PermissionDeniedError, CurrentStaff> = Actors.authorize

/** @deprecated Call `authorize` of `actor.ts` in the service. */
export const authorize: {
  <P extends Permission>(
    permit: PermitTag<P>,
  ): <A, E, R>(effect: Effect.Effect<A, E, R>) => Authorized<A, E, R, P>
  <A, E, R, P extends Permission>(
    effect: Effect.Effect<A, E, R>,
    permit: PermitTag<P>,
  ): Authorized<A, E, R, P>
} = dual(2, <A, E, R, P extends Permission>(effect: Effect.Effect<A, E, R>, permit: PermitTag<P>) =>
  Effect.flatMap(Actors.authorize(permit.permission), (staff) =>
    Effect.provideService(effect, permit, staff),
  ),
)
