import { NewPassword } from "@app/domain/auth/password"
import { StaffId, type NewStaff } from "@app/domain/staff/staff"
import { Email } from "@app/domain/values/email"
import { Config, Option, Schema } from "effect"
import { randomUUID } from "node:crypto"

// `Schema.Config` would do for the email, but its error could quote a password.
const password = Config.redacted().pipe(
  Config.validate({ message: "Expected 8 to 200 characters", validation: Schema.is(NewPassword) }),
  Config.nested("ADMIN_PASSWORD"),
)

/** The admin for when no other can sign in. One of the two settings alone is an error. */
export const firstAdmin: Config.Config<Option.Option<NewStaff>> = Config.all({
  email: Config.option(Schema.Config("ADMIN_EMAIL", Email)),
  password: Config.option(password),
}).pipe(
  Config.validate({
    message: "Set both ADMIN_EMAIL and ADMIN_PASSWORD, or neither",
    validation: ({ email, password }) => Option.isSome(email) === Option.isSome(password),
  }),
  Config.map((settings) =>
    Option.map(Option.all(settings), ({ email, password }) => ({
      id: StaffId.make(randomUUID()),
      details: { name: "Admin", email, role: "admin" },
      password,
    })),
  ),
)
