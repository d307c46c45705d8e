import { SignInRequest } from "@app/domain/auth/credentials"
import type { Role } from "@app/domain/app-permissions"
import { StaffId, type NewStaff } from "@app/domain/staff/staff"
import type { NewStaffToken } from "@app/domain/staff/staff-token"
import { Email } from "@app/domain/values/email"
import { Cookies, HttpBody, HttpServer } from "@effect/platform"

import { Effect, Option, Redacted, Schema } from "effect"
import { PasswordHasher } from "../auth/sign-in/password-hasher.ts"
import { StaffRepo } from "../staff/staff-repo.ts"
import { clientsFor } from "./remote-client.ts"
import { unique } from "./sample.ts"

/** An HTTP client and a typed RPC client for the server under test, which send these headers. */
export const connect = Effect.fnUntraced(function* (headers: Record<string, string> = {}) {
  const url = yield* HttpServer.addressFormattedWith(Effect.succeed)
  return yield* clientsFor(url, headers)
})

export const postSession = Effect.fnUntraced(function* (
  request: SignInRequest,
  headers: Record<string, string> = {},
) {
  const { http } = yield* connect(headers)
  const body = HttpBody.unsafeJson(Schema.encodeSync(SignInRequest)(request))
  return yield* http.post("/api/session", { body })
})

export const signIn = Effect.fnUntraced(function* (credentials: SignInRequest) {
  const cookie = Cookies.toCookieHeader((yield* postSession(credentials)).cookies)
  return { ...(yield* connect({ cookie })), cookie }
})

export const newStaff = (role: Role): NewStaff => ({
  id: StaffId.make(unique()),
  details: { name: `Test ${role}`, email: Email.make(`${unique()}@example.com`), role },
  password: Redacted.make(unique()),
})

export const addStaff = Effect.fnUntraced(function* (role: Role) {
  const request = newStaff(role)
  const staff = yield* StaffRepo.insert(request, yield* PasswordHasher.hash(request.password))
  return { staff, credentials: { email: request.details.email, password: request.password } }
})

export const signInAs = Effect.fnUntraced(function* (role: Role) {
  const member = yield* addStaff(role)
  return { ...member, ...(yield* signIn(member.credentials)) }
})

/** Makes a token for a member who is signed in, and gives clients that send it and no cookie. */
export const withToken = Effect.fnUntraced(function* (
  { rpc, credentials }: Effect.Effect.Success<ReturnType<typeof signInAs>>,
  details: Partial<NewStaffToken> = {},
) {
  const { id, token } = yield* rpc.staff.createToken({
    name: "Nightly sync",
    readOnly: false,
    expiresOn: Option.none(),
    password: credentials.password,
    ...details,
  })
  const authorization = `Bearer ${Redacted.value(token)}`
  return { id, token, authorization, ...(yield* connect({ authorization })) }
})
