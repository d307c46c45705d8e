import { Schema } from "effect"
import { textUpTo } from "./text.ts"

export const Email = textUpTo(254).pipe(
  Schema.filter((email) => /^[^\s@,;<>]+@[^\s@,;<>.]+(\.[^\s@,;<>.]+)+$/.test(email), {
    message: () => "Enter an email address, such as name@example.com.",
    arbitrary: () => (fc) => fc.emailAddress(),
  }),
  Schema.brand("@App/Email"),
)
export type Email = typeof Email.Type
