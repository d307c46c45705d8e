import { AppRpcs } from "@app/domain/app-rpcs"
import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { AppTest } from "../../testing/app-test.ts"
import { connect } from "../../testing/clients.ts"

layer(AppTest, { excludeTestServices: true })("the JSON Schemas", (it) => {
  it.scoped("describe every RPC as it travels, with the errors of its middleware", () =>
    Effect.gen(function* () {
      const { http } = yield* connect()
      const schemas = yield* (yield* http.get("/api/rpc-schemas.json")).json

      expect(Object.keys(schemas ?? {})).toEqual([...AppRpcs.requests.keys()])
      expect(schemas).not.toHaveProperty(["staff.me", "payload", "$id"])
      expect(schemas).toMatchObject({
        "change.watch": { stream: true, payload: { required: [] }, success: { type: "object" } },
        "staff.createToken": {
          stream: false,
          payload: { properties: { expiresOn: { anyOf: [{ format: "date" }, { type: "null" }] } } },
          success: { required: ["id", "token"], properties: { token: { type: "string" } } },
          error: {
            $defs: { WrongPasswordError: {}, SessionExpiredError: {}, ServerFaultError: {} },
          },
        },
      })
    }),
  )
})
