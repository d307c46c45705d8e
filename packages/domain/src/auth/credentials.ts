import { Schema } from "effect"
import { Email } from "../values/email.ts"
import { Password } from "./password.ts"
import { Role } from "./role.ts"

export const Credentials = Schema.Struct({ email: Email, password: Password })
export type Credentials = typeof Credentials.Type

export const DemoLogin = Schema.Struct({ ...Credentials.fields, role: Role })
export type DemoLogin = typeof DemoLogin.Type
