import { AppApi } from "@app/domain/app-api"
import { AppRpcs, type AppRpc } from "@app/domain/app-rpcs"
import { HttpApiBuilder } from "@effect/platform"
import { RpcSchema } from "@effect/rpc"
import { Array, Effect, JSONSchema, Option, Record, SchemaAST } from "effect"

const dialect = "https://json-schema.org/draft/2020-12/schema"

// The server ignores most keys that it doesn't know, and a later release may add keys to a reply.
const jsonSchemaOf = (ast: SchemaAST.AST) => {
  const definitions = {}
  const schema = JSONSchema.fromAST(ast, {
    definitions,
    target: "jsonSchema2020-12",
    additionalPropertiesStrategy: "allow",
  })
  // Every empty payload gets the same `$id`, which a validator takes only once.
  return { $schema: dialect, ...schema, $id: undefined, $defs: definitions }
}

const schemasOf = ({ payloadSchema, successSchema, errorSchema, middlewares }: AppRpc) => {
  const stream = RpcSchema.getStreamSchemas(successSchema.ast)
  const { success, failure } = Option.getOrElse(stream, () => ({
    success: successSchema,
    failure: errorSchema,
  }))
  const failures = [failure, ...Array.fromIterable(middlewares).map((it) => it.failure)]
  return {
    stream: Option.isSome(stream),
    payload: jsonSchemaOf(payloadSchema.ast),
    success: jsonSchemaOf(success.ast),
    error: jsonSchemaOf(SchemaAST.Union.make(failures.map(({ ast }) => ast))),
  }
}

const deriveAll = Effect.sync(() => Record.map(Record.fromEntries(AppRpcs.requests), schemasOf))

export const RpcSchemasLive = HttpApiBuilder.group(AppApi, "_rpcSchemas", (handlers) =>
  Effect.map(Effect.cached(deriveAll), (all) => handlers.handle("all", () => all)),
)
