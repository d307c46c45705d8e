import { HttpApi } from "@effect/platform"
import { RpcSchema } from "@effect/rpc"
import { describe, expect, it } from "@effect/vitest"
import { Array, Option, Schema, SchemaAST } from "effect"
import { constVoid } from "effect/Function"
import { AppApi } from "./app-api.ts"
import { AppRpcs } from "./app-rpcs.ts"

const rpcSchemas = Array.flatMap([...AppRpcs.requests], ([tag, rpc]) => {
  const stream = Option.getOrUndefined(RpcSchema.getStreamSchemas(rpc.successSchema.ast))
  return [
    [`${tag} payload`, rpc.payloadSchema.ast],
    [`${tag} success`, (stream?.success ?? rpc.successSchema).ast],
    [`${tag} error`, (stream?.failure ?? rpc.errorSchema).ast],
  ] as const
})

const routeSchemas: Array<readonly [string, SchemaAST.AST]> = []
HttpApi.reflect(AppApi, {
  onGroup: constVoid,
  onEndpoint: ({ endpoint, errors }) =>
    routeSchemas.push(
      ...Array.filterMap(errors, ([status, { ast }]) =>
        Option.map(ast, (error) => [`${endpoint.name} ${String(status)}`, error] as const),
      ),
    ),
})

// The library's own error for a bad URL is not ours to test, and has no generator.
const isOurData = ([, ast]: readonly [string, SchemaAST.AST]) =>
  !SchemaAST.isNeverKeyword(ast) &&
  !SchemaAST.isVoidKeyword(ast) &&
  !String(ast).includes("HttpApiDecodeError")

describe.each([...rpcSchemas, ...routeSchemas].filter(isOurData))("%s", (_, ast) => {
  const Wire = Schema.parseJson(Schema.make<object>(ast))

  it.prop(
    "survives the wire, but for an error's private cause",
    [Wire],
    ([value]) => {
      const json = Schema.encodeSync(Wire)(value)
      const received = Schema.decodeSync(Wire)(json)

      expect(Object.getPrototypeOf(received)).toBe(Object.getPrototypeOf(value))
      expect({ ...received }).toEqual({ ...value, cause: undefined })
      expect(json).not.toContain('"cause":')
    },
    { fastCheck: { seed: 1, numRuns: 25 } },
  )
})
