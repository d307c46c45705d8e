import { HttpApi, OpenApi } from "@effect/platform"
import { SessionApi } from "./auth/session-api.ts"
import { DatabaseError, ServerFaultError } from "./calls/fault-errors.ts"
import {
  BodyTooLargeError,
  CrossOriginRequestError,
  InvalidPayloadError,
} from "./calls/request-errors.ts"
import { HealthApi } from "./health/health-api.ts"
import { ImportApi } from "./features/imports/import-api.ts"
import { productName } from "./product.ts"

/** The routes that aren't RPCs, because they deal in cookies, files or probes. */
export class AppApi extends HttpApi.make("app")
  .add(HealthApi)
  .add(SessionApi)
  .add(ImportApi)
  .addError(InvalidPayloadError)
  .addError(CrossOriginRequestError)
  .addError(BodyTooLargeError)
  .addError(ServerFaultError)
  .addError(DatabaseError)
  .annotate(OpenApi.Title, productName) {}
