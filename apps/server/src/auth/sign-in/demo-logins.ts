import type { DemoLogin } from "@app/domain/auth/credentials"
import type { Password } from "@app/domain/auth/password"
import { Role } from "@app/domain/app-permissions"
import { Email } from "@app/domain/values/email"
import type { Headers } from "@effect/platform"
import { Config, Redacted } from "effect"
import { allowedHosts, isSentToOneOf } from "../../http/hosts.ts"
import { listenAddress } from "../../http/server.ts"

export const demoMode: Config.Config<boolean> = Config.boolean("DEMO").pipe(
  Config.withDefault(false),
)

export const demoPassword: Password = Redacted.make("demo-password")

export const demoLogins: ReadonlyArray<DemoLogin> = Role.literals.toReversed().map((role) => ({
  role,
  email: Email.make(`${role}@example.com`),
  password: demoPassword,
}))

export const listensOnLoopback: Config.Config<boolean> = Config.map(listenAddress, ({ host }) =>
  /^(localhost|127\.[\d.]+|::1)$/.test(host),
)

/**
 * Yields the function that tells whether a request may use the demo's public password. A server on
 * loopback is meant for this machine alone, but any site can point its own name at it.
 */
export const demoAccess: Config.Config<(headers: Headers.Headers) => boolean> = Config.map(
  Config.all([demoMode, listensOnLoopback, allowedHosts]),
  ([isDemo, onLoopback, hosts]) =>
    (headers) =>
      isDemo && (!onLoopback || isSentToOneOf(hosts)(headers)),
)
