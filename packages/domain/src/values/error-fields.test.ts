import { expect, it } from "@effect/vitest"
import { Schema } from "effect"
import { privateCause, sentence } from "./error-fields.ts"

const Failure = Schema.Struct({ message: sentence("It failed."), cause: privateCause })

it("a message fills itself in, and a cause crosses the wire in neither direction", () => {
  const failure = Failure.make({ cause: new Error("select * from secrets") })

  expect(Schema.encodeSync(Failure)(failure)).toEqual({ message: "It failed." })
  expect(Schema.decodeSync(Failure)({ message: "Sent", cause: "?" })).toEqual({ message: "Sent" })
})
