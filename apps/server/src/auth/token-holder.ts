import { Staff } from "@app/domain/staff/staff"
import { StaffTokenId } from "@app/domain/staff/staff-token"
import { Option, Schema } from "effect"

export const HeldToken = Schema.Struct({
  id: StaffTokenId,
  name: Schema.String,
  readOnly: Schema.Boolean,
})
export type HeldToken = typeof HeldToken.Type

class TokenHolder extends Staff.extend<TokenHolder>("TokenHolder")({ token: HeldToken }) {}

/** A member who calls with a token. It travels with them as the actor, to the history and the log. */
export const holding = ({ id, version, details, active }: Staff, token: HeldToken): Staff =>
  new TokenHolder({ id, version, details, active, token }, { disableValidation: true })

export const tokenOf = (member: Staff): Option.Option<HeldToken> =>
  Option.map(
    Option.liftPredicate(member, (it) => it instanceof TokenHolder),
    ({ token }) => token,
  )
