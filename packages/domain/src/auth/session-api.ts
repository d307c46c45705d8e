import { HttpApiEndpoint, HttpApiGroup, OpenApi } from "@effect/platform"
import { Schema } from "effect"
import { Staff } from "./staff-member.ts"
import { CodeRequiredError, InvalidCredentialsError, TooManyAttemptsError } from "./auth-errors.ts"
import { DemoLogin, SignInRequest } from "./credentials.ts"
import { HttpSession } from "./http-authentication.ts"

/** Plain HTTP, not RPC, because only an HTTP response can set a cookie. */
export class SessionApi extends HttpApiGroup.make("session")
  .add(
    HttpApiEndpoint.post("signIn", "/api/session")
      .setPayload(SignInRequest)
      .addSuccess(Staff)
      .addError(InvalidCredentialsError)
      .addError(CodeRequiredError)
      .addError(TooManyAttemptsError)
      .annotate(OpenApi.Summary, "Sign in, and get the session cookie"),
  )
  .add(
    HttpApiEndpoint.del("signOut", "/api/session").annotate(
      OpenApi.Summary,
      "End the session, if there is one",
    ),
  )
  .add(
    HttpApiEndpoint.get("demoLogins", "/api/demo-logins")
      .addSuccess(Schema.Array(DemoLogin))
      .annotate(OpenApi.Summary, "The logins to offer: none, outside demo mode"),
  )
  .middleware(HttpSession) {}
