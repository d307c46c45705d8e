import { expect, it } from "@effect/vitest"
import { Struct } from "effect"
import { missingInputs } from "../../testing/missing-inputs.tsx"
import { RequestFields, RequestForm } from "./request-fields.tsx"
import { requestLabels } from "./request-labels.ts"

it("RequestFields has an input for every field", () => {
  expect(
    missingInputs(RequestForm, Struct.omit(requestLabels, "status"), (fields) => (
      <RequestFields fields={fields} />
    )),
  ).toEqual([])
})
