import { HttpApi, type HttpApiError, OpenApi } from "@effect/platform"
import { parts } from "./app-parts.ts"
import { DatabaseError, ServerFaultError } from "./calls/fault-errors.ts"
import {
  BodyTooLargeError,
  CrossOriginRequestError,
  InvalidPayloadError,
} from "./calls/request-errors.ts"
import { productName } from "./product.ts"

const groups = parts.map(({ routes }) => routes).flat()

/** The routes that aren't RPCs, because they deal in cookies, files or probes. */
export class AppApi extends groups
  .reduce<HttpApi.HttpApi<"app", (typeof groups)[number], HttpApiError.HttpApiDecodeError>>(
    (api, group) => api.add(group),
    HttpApi.make("app"),
  )
  .addError(InvalidPayloadError)
  .addError(CrossOriginRequestError)
  .addError(BodyTooLargeError)
  .addError(ServerFaultError)
  .addError(DatabaseError)
  .annotate(OpenApi.Title, productName) {}
