import type { DemoLogin } from "@app/domain/auth/credentials"
import { Role } from "@app/domain/app-permissions"
import { Email } from "@app/domain/values/email"
import { Config, Redacted } from "effect"

export const demoMode: Config.Config<boolean> = Config.boolean("DEMO").pipe(
  Config.withDefault(false),
)

export const demoLogins: ReadonlyArray<DemoLogin> = Role.literals.toReversed().map((role) => ({
  role,
  email: Email.make(`${role}@example.com`),
  password: Redacted.make("demo-password"),
}))
