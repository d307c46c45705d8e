import { PermissionDeniedError } from "@app/domain/auth/auth-errors"
import { CurrentStaff } from "@app/domain/auth/authentication"
import { may, type Permission } from "@app/domain/auth/permission"
import type { Staff } from "@app/domain/staff/staff"
import { Context, Effect } from "effect"
import { dual } from "effect/Function"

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

/**
 * A service method yields the permit that it needs, and gets the staff member who holds it. Only
 * `authorize` removes that requirement, so a server with a handler that skips it doesn't compile.
 */
export const Permit: { readonly [P in Permission]: PermitTag<P> } = {
  read: permitTo("read"),
  edit: permitTo("edit"),
  import: permitTo("import"),
  export: permitTo("export"),
  delete: permitTo("delete"),
  manageStaff: permitTo("manageStaff"),
}

type Authorized<A, E, R, P extends Permission> = Effect.Effect<
  A,
  E | PermissionDeniedError,
  Exclude<R, Permit<P>> | CurrentStaff
>

export const authorize: {
  <P extends Permission>(
    permit: PermitTag<P>,
  ): <A, E, R>(effect: Effect.Effect<A, E, R>) => Authorized<A, E, R, P>
  <A, E, R, P extends Permission>(
    effect: Effect.Effect<A, E, R>,
    permit: PermitTag<P>,
  ): Authorized<A, E, R, P>
} = dual(2, <A, E, R, P extends Permission>(effect: Effect.Effect<A, E, R>, permit: PermitTag<P>) =>
  CurrentStaff.pipe(
    Effect.filterOrFail(
      (staff) => may(staff.details.role, permit.permission),
      () => new PermissionDeniedError({ permission: permit.permission }),
    ),
    Effect.flatMap((staff) => Effect.provideService(effect, permit, staff)),
  ),
)
