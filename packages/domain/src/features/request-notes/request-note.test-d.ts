import { expectTypeOf, it } from "@effect/vitest"
import type { Brand } from "effect"
import type { RequestNoteDetails, RequestNoteId } from "./request-note.ts"

it("the ID is a type of its own", () => {
  expectTypeOf<RequestNoteId>().toEqualTypeOf<string & Brand.Brand<"@App/RequestNoteId">>()
})

it("an absent field is encoded as null, or an update would leave its column as it was", () => {
  type Encoded = typeof RequestNoteDetails.Encoded
  expectTypeOf<Encoded>().toExtend<Record<keyof Encoded, unknown>>()
})
