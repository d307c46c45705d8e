import { expectTypeOf, it } from "@effect/vitest"
import type { Brand } from "effect"
import type { ServiceAccountId } from "../service-accounts/service-account.ts"
import type { PersonDetails, PersonId } from "./person.ts"

it("each entity's ID is a type of its own", () => {
  expectTypeOf<PersonId>().toEqualTypeOf<string & Brand.Brand<"@App/PersonId">>()
  expectTypeOf<ServiceAccountId>().toEqualTypeOf<string & Brand.Brand<"@App/ServiceAccountId">>()
  expectTypeOf<ServiceAccountId>().not.toExtend<PersonId>()
  expectTypeOf<string>().not.toExtend<PersonId>()
})

it("an absent field is encoded as null, or an update would leave its column as it was", () => {
  type Encoded = typeof PersonDetails.Encoded
  expectTypeOf<Encoded>().toExtend<Record<keyof Encoded, unknown>>()
})
