import { AppApi } from "@app/domain/app-api"
import { StaffInvitationRpcs } from "@app/domain/password-links/invitation-rpcs"
import { ResetConfirmation, ResetRequest } from "@app/domain/password-links/password-reset-api"
import { HttpApiBuilder } from "@effect/platform"
import { Effect, Layer } from "effect"
import { setRetryAfter } from "../auth/sign-in/retry-after.ts"
import { clientAddresses } from "../http/client-address.ts"
import { readJsonBody } from "../http/request-body.ts"
import { mailMode } from "../mail/mail-settings.ts"
import { PasswordResetService } from "./password-reset-service.ts"
import { StaffInvitationService } from "./staff-invitation-service.ts"

const InvitationsLive = StaffInvitationRpcs.toLayer({
  "staff.invite": (invitee) => StaffInvitationService.invite(invitee),
  "staff.inviteAgain": ({ id }) => StaffInvitationService.inviteAgain(id),
})

const ResetsLive = HttpApiBuilder.group(AppApi, "_passwordReset", (handlers) =>
  Effect.gen(function* () {
    const addressOf = yield* clientAddresses
    const mail = yield* mailMode

    return handlers
      .handle("mailMode", () => Effect.succeed({ mail }))
      .handleRaw("request", ({ request }) =>
        readJsonBody(ResetRequest).pipe(
          Effect.flatMap(({ email }) => PasswordResetService.request(email, addressOf(request))),
          Effect.tapErrorTag("TooManyAttemptsError", setRetryAfter),
        ),
      )
      .handleRaw("confirm", () =>
        Effect.flatMap(readJsonBody(ResetConfirmation), PasswordResetService.confirm),
      )
  }),
)

export const PasswordLinkHandlersLive = Layer.merge(InvitationsLive, ResetsLive).pipe(
  Layer.provide([StaffInvitationService.Default, PasswordResetService.Default]),
)
