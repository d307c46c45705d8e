import type { Staff } from "@app/domain/staff/staff"
import { DateTime, Effect } from "effect"
import { newSessionToken } from "../auth/sessions/session-token.ts"
import { demoLogins, demoMode, demoPassword } from "../auth/sign-in/demo-logins.ts"
import type { Login } from "../auth/sign-in/login-repo.ts"
import { PasswordHasher } from "../auth/sign-in/password-hasher.ts"
import { Mailer } from "../mail/mailer.ts"
import { linkMail, type Occasion } from "./link-mails.ts"
import { PasswordLinkRepo } from "./password-link-repo.ts"

/** Mails the links with which members choose a password. */
export class PasswordLinkService extends Effect.Service<PasswordLinkService>()(
  "PasswordLinkService",
  {
    accessors: true,
    dependencies: [PasswordLinkRepo.Default, Mailer.Default, PasswordHasher.Default],
    effect: Effect.gen(function* () {
      const repo = yield* PasswordLinkRepo
      const mailer = yield* Mailer
      const hasher = yield* PasswordHasher
      const isDemo = yield* demoMode

      /** Outside the demo, a login with such an email is a real one once it has its own password. */
      const isDemoLogin = Effect.fn("PasswordLinkService.isDemoLogin")(function* (login: Login) {
        const email = login.staff.details.email.toLowerCase()
        return (
          demoLogins.some((demo) => demo.email === email) &&
          (isDemo || (yield* hasher.verify(demoPassword, login.passwordHash)))
        )
      })

      /** Call it in the staff's turn, so that the member's email can't change meanwhile. */
      const mail = Effect.fn("PasswordLinkService.mail")(function* (to: Staff, occasion: Occasion) {
        const token = yield* newSessionToken
        yield* repo.replace(
          to.id,
          token,
          DateTime.addDuration(yield* DateTime.now, occasion.lifetime),
        )
        yield* mailer.send(linkMail(to, occasion, token))
      })

      return { isDemoLogin, mail }
    }),
  },
) {}
