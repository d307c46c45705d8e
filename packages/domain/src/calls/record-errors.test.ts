import { expect, it } from "@effect/vitest"
import { Schema } from "effect"
import { verdictOn } from "../testing/verdict.ts"
import { RecordInUseError } from "./record-errors.ts"

it.prop("a refused delete names its feature across the wire", [RecordInUseError], ([error]) => {
  const sent = Schema.encodeSync(RecordInUseError)(error)

  expect(verdictOn(RecordInUseError, sent)).toMatchObject({ feature: error.feature })
})
