import { expectTypeOf, it } from "@effect/vitest"
import type { Brand } from "effect"
import type { SessionId } from "./own-session.ts"
import type { StaffId } from "./staff.ts"

it("a staff member's ID is a type of its own", () => {
  expectTypeOf<StaffId>().toEqualTypeOf<string & Brand.Brand<"@App/StaffId">>()
})

it("so is a session's", () => {
  expectTypeOf<SessionId>().toEqualTypeOf<string & Brand.Brand<"@App/SessionId">>()
})
