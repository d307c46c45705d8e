import { HttpApiEndpoint, HttpApiGroup, OpenApi } from "@effect/platform"
import { Schema } from "effect"

/** Each schema stands alone. For a stream, `success` describes one of a chunk's `values`. */
const RpcSchemas = Schema.Struct({
  stream: Schema.Boolean,
  payload: Schema.Object,
  success: Schema.Object,
  error: Schema.Object,
})

export class RpcSchemasApi extends HttpApiGroup.make("_rpcSchemas").add(
  HttpApiEndpoint.get("all", "/api/rpc-schemas.json")
    .addSuccess(Schema.Record({ key: Schema.String, value: RpcSchemas }))
    .annotate(OpenApi.Summary, "The JSON Schemas of every RPC, by its tag"),
) {}
