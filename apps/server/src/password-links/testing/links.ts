import { HttpBody } from "@effect/platform"
import { Effect } from "effect"
import { MailServer, publicUrl } from "../../mail/testing/mail-server.ts"
import { connect } from "../../testing/clients.ts"

const post = Effect.fnUntraced(function* (
  path: string,
  body: object,
  headers: Record<string, string> = {},
) {
  const { http } = yield* connect(headers)
  const response = yield* http.post(path, { body: HttpBody.unsafeJson(body) })
  return { status: response.status, headers: response.headers, text: yield* response.text }
})

export const askForLink = Effect.fnUntraced(function* (
  email: string,
  headers: Record<string, string> = {},
) {
  return yield* post("/api/password-resets", { email }, headers)
})

export const confirmLink = Effect.fnUntraced(function* (token: string, password: string) {
  return (yield* post("/api/password-resets/confirm", { token, password })).status
})

/** The token of the link in that address's first message, or in a later one. */
export const tokenMailedTo = Effect.fnUntraced(function* (email: string, index: number = 0) {
  const { text = "" } = yield* (yield* MailServer).messageTo(email, index)
  return yield* Effect.fromNullable(text.split(`\n${publicUrl}/set-password#`)[1]?.split("\n")[0])
})
