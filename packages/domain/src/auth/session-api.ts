import { HttpApiEndpoint, HttpApiGroup, OpenApi } from "@effect/platform"
import { Schema } from "effect"
import { Staff } from "./staff-member.ts"
import { InvalidCredentialsError, TooManyAttemptsError } from "./auth-errors.ts"
import { Credentials, DemoLogin } from "./credentials.ts"

/** Plain HTTP, not RPC, because only an HTTP response can set a cookie. */
export class SessionApi extends HttpApiGroup.make("session")
  .add(
    HttpApiEndpoint.post("signIn", "/api/session")
      .setPayload(Credentials)
      .addSuccess(Staff)
      .addError(InvalidCredentialsError)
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
  ) {}
