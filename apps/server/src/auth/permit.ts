import { may, Permission } from "@app/domain/app-permissions"
import { PermissionDeniedError } from "@app/domain/auth/auth-errors"
import { CurrentStaff } from "@app/domain/auth/authentication"
import type { Staff } from "@app/domain/staff/staff"
import { Context, Effect, Predicate, Schema } from "effect"
import { dual } from "effect/Function"
import { logEvent } from "./log-event.ts"

/**
 * In an effect's requirements, it says that a permission has yet to be checked.
 * @effect-leakable-service
 */
export interface Permit<P extends Permission> {
  readonly permission: P
}

type PermitTag<P extends Permission> = Context.Tag<Permit<P>, Staff> & Permit<P>

const permitTo = <P extends Permission>(permission: P): PermitTag<P> =>
  Object.assign(Context.GenericTag<Permit<P>, Staff>(`Permit/${permission}`), { permission })

type Permits = { readonly [P in Permission]: PermitTag<P> }

const Permits = Schema.declare((permits): permits is Permits =>
  Permission.literals.every((permission) => Predicate.hasProperty(permits, permission)),
)

/**
 * A service method yields the permit that it needs, and gets the staff member who holds it. Only
 * `authorize` removes that requirement, so a server with a handler that skips it doesn't compile.
 */
export const Permit: Permits = Schema.validateSync(Permits)(
  Object.fromEntries(Permission.literals.map((permission) => [permission, permitTo(permission)])),
)

type Authorized<A, E, R, P extends Permission> = Effect.Effect<
  A,
  E | PermissionDeniedError,
  Exclude<R, Permit<P>> | CurrentStaff
>

/** The check alone, for a permission that is known only at run time. */
export const ensureMay = (
  permission: Permission,
): Effect.Effect<Staff, PermissionDeniedError, CurrentStaff> =>
  Effect.filterOrElse(
    CurrentStaff,
    (staff) => may(staff.details.role, permission),
    () =>
      logEvent("permission.denied", { permission }).pipe(
        Effect.zipRight(new PermissionDeniedError({ permission })),
      ),
  )

export const authorize: {
  <P extends Permission>(
    permit: PermitTag<P>,
  ): <A, E, R>(effect: Effect.Effect<A, E, R>) => Authorized<A, E, R, P>
  <A, E, R, P extends Permission>(
    effect: Effect.Effect<A, E, R>,
    permit: PermitTag<P>,
  ): Authorized<A, E, R, P>
} = dual(2, <A, E, R, P extends Permission>(effect: Effect.Effect<A, E, R>, permit: PermitTag<P>) =>
  Effect.flatMap(ensureMay(permit.permission), (staff) =>
    Effect.provideService(effect, permit, staff),
  ),
)
