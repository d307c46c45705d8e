import { expectTypeOf, it } from "@effect/vitest"
import type { Brand } from "effect"
import type { RequestDetails, RequestId } from "./request.ts"

it("the ID is a type of its own", () => {
  expectTypeOf<RequestId>().toEqualTypeOf<string & Brand.Brand<"@App/RequestId">>()
})

it("an absent field is encoded as null, or an update would leave its column as it was", () => {
  type Encoded = typeof RequestDetails.Encoded
  expectTypeOf<Encoded>().toExtend<Record<keyof Encoded, unknown>>()
})
