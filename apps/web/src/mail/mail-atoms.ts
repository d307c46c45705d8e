import { Effect } from "effect"
import { query } from "../api/calls.ts"
import { httpRuntime, request } from "../api/http-api.ts"
import { retried } from "../api/retried.ts"

export const outboxAtom = query(["_mail"], (api) => api._mail.list({}))

export const mailModeAtom = httpRuntime.atom(
  retried(request((http) => http._passwordReset.mailMode())).pipe(Effect.map(({ mail }) => mail)),
)
