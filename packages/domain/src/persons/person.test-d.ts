import { expectTypeOf, it } from "@effect/vitest"
import type { Brand } from "effect"
import type { ServiceAccountId } from "../service-accounts/service-account.ts"
import type { PersonId } from "./person.ts"

it("each entity's ID is a type of its own", () => {
  expectTypeOf<PersonId>().toEqualTypeOf<string & Brand.Brand<"@App/PersonId">>()
  expectTypeOf<ServiceAccountId>().toEqualTypeOf<string & Brand.Brand<"@App/ServiceAccountId">>()
  expectTypeOf<ServiceAccountId>().not.toExtend<PersonId>()
  expectTypeOf<string>().not.toExtend<PersonId>()
})
