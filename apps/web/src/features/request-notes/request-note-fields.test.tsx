import { expect, it } from "@effect/vitest"
import { Struct } from "effect"
import { missingInputs } from "../../testing/missing-inputs.tsx"
import { RequestNoteFields, RequestNoteForm } from "./request-note-fields.tsx"
import { requestNoteLabels } from "./request-note-labels.ts"

it("RequestNoteFields has an input for every field", () => {
  expect(
    missingInputs(RequestNoteForm, Struct.omit(requestNoteLabels, "requestId"), (fields) => (
      <RequestNoteFields fields={fields} />
    )),
  ).toEqual([])
})
