import { PersonDetails, PersonId } from "@app/domain/features/persons/person"
import { expect, it } from "@effect/vitest"
import { newId } from "../../editing/new-id.ts"
import { missingInputs } from "../../testing/missing-inputs.tsx"
import { addressLabels } from "../../ui/address-labels.ts"
import { PersonFields } from "./person-fields.tsx"
import { personLabels } from "./person-labels.ts"

it("PersonFields has an input for every field", () => {
  const missing = missingInputs(PersonDetails, { ...personLabels, ...addressLabels }, (fields) => (
    <PersonFields personId={newId(PersonId)} fields={fields} />
  ))
  expect(missing).toEqual([])
})
