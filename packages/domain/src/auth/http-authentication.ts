import { HttpApiMiddleware, HttpApiSecurity } from "@effect/platform"
import { sessionCookieName } from "../product.ts"
import { AuthenticationError, CurrentStaff } from "./authentication.ts"
import { CurrentSession } from "./current-session.ts"

export const sessionCookie: HttpApiSecurity.ApiKey = HttpApiSecurity.apiKey({
  in: "cookie",
  key: sessionCookieName,
})

export class HttpAuthentication extends HttpApiMiddleware.Tag<HttpAuthentication>()(
  "HttpAuthentication",
  {
    provides: CurrentStaff,
    failure: AuthenticationError,
    security: { sessionCookie, bearerToken: HttpApiSecurity.bearer },
  },
) {}

export class HttpSession extends HttpApiMiddleware.Tag<HttpSession>()("HttpSession", {
  provides: CurrentSession,
}) {}
