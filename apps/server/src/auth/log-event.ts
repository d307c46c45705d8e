import { CurrentStaff } from "@app/domain/auth/authentication"
import type { Staff } from "@app/domain/staff/staff"
import { Effect, Option } from "effect"
import { tokenOf } from "./token-holder.ts"

/** IDs, counts and fixed words. Never a name, an email, an address or anything that was typed. */
type Facts = Record<string, string | number | boolean>

const idsOf = (member: Staff) =>
  Option.match(tokenOf(member), {
    onNone: () => ({ staffId: member.id }),
    onSome: (token) => ({ staffId: member.id, tokenId: token.id }),
  })

const actor = Effect.map(
  Effect.serviceOption(CurrentStaff),
  Option.match({ onNone: () => ({}), onSome: idsOf }),
)

/** Logs something that an audit would ask about, with the ID of whoever is signed in. */
export const logEvent = (event: `${string}.${string}`, facts: Facts = {}): Effect.Effect<void> =>
  Effect.flatMap(actor, (who) =>
    Effect.annotateLogs(Effect.logInfo(event), { event, ...who, ...facts }),
  )
