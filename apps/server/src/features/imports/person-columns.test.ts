import { PersonDetails } from "@app/domain/features/persons/person"
import { expect, it } from "@effect/vitest"
import { Option, Schema } from "effect"
import { columns, requiredColumns, toCells, toDetails } from "./person-columns.ts"

it.prop("requiredColumns are those that can't be blank", [PersonDetails], ([details]) => {
  const cells = toCells(Schema.encodeSync(PersonDetails)(details))
  const cantBeBlank = columns.filter((column) =>
    Option.isNone(Schema.decodeOption(PersonDetails)(toDetails({ ...cells, [column]: "" }))),
  )
  expect(requiredColumns.toSorted()).toEqual(cantBeBlank.toSorted())
})
