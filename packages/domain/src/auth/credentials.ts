import { Schema } from "effect"
import { Email } from "../values/email.ts"
import { Password } from "./password.ts"
import { Role } from "./role.ts"

export const Credentials = Schema.Struct({ email: Email, password: Password })
export type Credentials = typeof Credentials.Type

/** From an authenticator app, or a recovery code. */
export const Code = Schema.Redacted(
  Schema.String.pipe(Schema.maxLength(100, { message: () => "Use at most 100 characters." })),
)
export type Code = typeof Code.Type

export const CredentialsAndCode = Schema.Struct({ ...Credentials.fields, code: Code })

export const SignInRequest = Schema.Union(CredentialsAndCode, Credentials)
export type SignInRequest = typeof SignInRequest.Type

export const DemoLogin = Schema.Struct({ ...Credentials.fields, role: Role })
export type DemoLogin = typeof DemoLogin.Type
