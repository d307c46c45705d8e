import { Array, Effect } from "effect"
import { demoLogins, demoMode, demoPassword } from "./demo-logins.ts"
import { LoginRepo, type Login } from "./login-repo.ts"
import { PasswordHasher } from "./password-hasher.ts"
import { SessionRepo } from "../sessions/session-repo.ts"

/** With demo mode off, a login that still has the public password is shut, though it is active. */
export class LoginService extends Effect.Service<LoginService>()("LoginService", {
  accessors: true,
  dependencies: [LoginRepo.Default, SessionRepo.Default, PasswordHasher.Default],
  effect: Effect.gen(function* () {
    const logins = yield* LoginRepo
    const sessions = yield* SessionRepo
    const hasher = yield* PasswordHasher
    const isDemo = yield* demoMode

    const isShut = ({ passwordHash }: Login) =>
      Effect.if(isDemo, {
        onTrue: () => Effect.succeed(false),
        onFalse: () => hasher.verify(demoPassword, passwordHash),
      })

    const someAdminCanSignIn = Effect.fn("LoginService.someAdminCanSignIn")(function* () {
      return !(yield* Effect.every(yield* logins.listActiveAdmins(), isShut))
    })

    /** Ends the sessions that were opened with the demo's logins, if those are shut now. */
    const endDemoSessions = Effect.fn("LoginService.endDemoSessions")(function* () {
      const found = yield* Effect.forEach(demoLogins, ({ email }) => logins.findActive(email))
      const shut = yield* Effect.filter(Array.getSomes(found), isShut)
      yield* Effect.forEach(shut, ({ staff }) => sessions.removeAllOf(staff.id))
    })

    return { someAdminCanSignIn, endDemoSessions }
  }),
}) {}
