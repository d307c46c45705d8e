import { Staff } from "@app/domain/staff/staff"
import { StaffTokenId } from "@app/domain/staff/staff-token"
import { Option, Predicate, Schema } from "effect"

export const HeldToken = Schema.Struct({
  id: StaffTokenId,
  name: Schema.String,
  readOnly: Schema.Boolean,
})
export type HeldToken = typeof HeldToken.Type

/** A member who calls with a token. It travels with them as the actor, to the history and the log. */
export const holding = ({ id, version, details, active }: Staff, token: HeldToken): Staff =>
  Object.assign(new Staff({ id, version, details, active }, { disableValidation: true }), { token })

export const tokenOf = (member: Staff): Option.Option<HeldToken> =>
  Option.liftPredicate(member, Predicate.hasProperty("token")).pipe(
    Option.map(({ token }) => token),
    Option.filter(Schema.is(HeldToken)),
  )
