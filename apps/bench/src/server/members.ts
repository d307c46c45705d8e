import { StaffId } from "@app/domain/staff/staff"
import { Email } from "@app/domain/values/email"
import { postSession, type RemoteRpc } from "@app/server/testing/remote-client"
import type { Role } from "@app/domain/app-permissions"
import { Cookies } from "@effect/platform"
import { Effect, Redacted } from "effect"
import { randomUUID } from "node:crypto"

/** Adds a member, and gives the cookie of their session. */
export const newMember = Effect.fnUntraced(function* (
  url: string,
  admin: RemoteRpc,
  role: Role,
  id: string = randomUUID(),
) {
  const details = { name: role, email: Email.make(`${id}@example.com`), role }
  const password = randomUUID()
  yield* admin.staff.create({ id: StaffId.make(id), details, password: Redacted.make(password) })
  const { cookies } = yield* postSession(url, { email: details.email, password })
  return Cookies.toCookieHeader(cookies)
})
