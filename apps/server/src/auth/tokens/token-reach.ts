import { parts } from "@app/domain/app-parts"
import { generalOf, type Permission } from "@app/domain/app-permissions"
import { PermissionDeniedError } from "@app/domain/auth/auth-errors"
import { CurrentStaff } from "@app/domain/auth/authentication"
import type { Feature, TokenAccess } from "@app/domain/feature"
import type { Staff } from "@app/domain/staff/staff"
import { Effect, Match, Option } from "effect"
import { logEvent } from "../log-event.ts"
import { tokenOf, type HeldToken } from "../token-holder.ts"

const byPermission = (call: string) =>
  Match.type<Permission | "signedIn" | "anyone">().pipe(
    Match.withReturnType<TokenAccess>(),
    Match.whenOr("signedIn", "anyone", "manageStaff", () => "none"),
    Match.when(
      (needs) => generalOf(needs) === "read" || call.startsWith("GET "),
      () => "any",
    ),
    Match.orElse(() => "readWrite"),
  )

const tokenAccess = new Map(
  parts.flatMap(({ access, tokens }: Feature<Permission>) =>
    Object.entries(access).map(
      ([call, needs]) => [call, tokens?.[call] ?? byPermission(call)(needs)] as const,
    ),
  ),
)

// Released clients decode the permission as a closed list, so these name the nearest.
const needsSession = () =>
  new PermissionDeniedError({
    permission: "manageStaff",
    message: "A token can't do this. Sign in with your password.",
  })

const isReadOnly = () =>
  new PermissionDeniedError({ permission: "edit", message: "This token is read-only." })

const refusalOf = (call: string) => (token: HeldToken) =>
  Match.value(tokenAccess.get(call)).pipe(
    Match.when("any", () => Option.none()),
    Match.when("readWrite", () => Option.liftPredicate(isReadOnly, () => token.readOnly)),
    Match.orElse(() => Option.some(needsSession)),
  )

/** Refuses what a token can't do, whatever its member may. A call that nobody declared is closed. */
export const ensureInReach = (
  member: Staff,
  call: string,
): Effect.Effect<Staff, PermissionDeniedError> =>
  Option.match(Option.flatMap(tokenOf(member), refusalOf(call)), {
    onNone: () => Effect.succeed(member),
    onSome: (refusal) =>
      logEvent("permission.denied", { call }).pipe(
        Effect.provideService(CurrentStaff, member),
        Effect.zipRight(refusal()),
      ),
  })
