import { Schema } from "effect"
import { textUpTo } from "./text.ts"

/** Copying a link gives `mailto:name@example.com?subject=Hello`. */
const outOfLink = (text: string) => text.replace(/^(?:mailto: ?)+([^?]*).*/i, "$1").trim()

export const Email = textUpTo(254, outOfLink).pipe(
  Schema.filter((email) => /^[^\s@,;<>]+@[^\s@,;<>.]+(\.[^\s@,;<>.]+)+$/.test(email), {
    message: () => "Enter an email address, such as name@example.com.",
    arbitrary: () => (fc) => fc.emailAddress(),
  }),
  Schema.brand("@App/Email"),
)
export type Email = typeof Email.Type
