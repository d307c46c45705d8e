import { AccountField, type ImportField } from "@app/domain/features/imports/import-fields"
import { Array, Schema } from "effect"
import { isPlaceholder } from "../../../imports/csv/spreadsheet-text.ts"
import { oneLine } from "../../../imports/reading/cells.ts"
import type { Layout } from "../../../imports/reading/layout.ts"
import type { Row } from "../../../imports/reading/row.ts"

/** A row with a cell for every field. */
export interface PersonRow extends Row {
  readonly cells: Record<ImportField, string>
  readonly hasAccount: boolean
}

const noCells: PersonRow["cells"] = {
  ...{ name: "", date_of_birth: "", email: "", phone: "" },
  ...{ address_line1: "", address_line2: "", city: "", postal_code: "" },
  ...{ service: "", meter_number: "", opened_on: "" },
  ...{ sewerage: "", tariff: "", capacity_kw: "", supply: "" },
  ...{ supply_line1: "", supply_line2: "", supply_city: "", supply_postal_code: "" },
  ...{ status: "", status_date: "", status_reason: "" },
}

export const isValue = (cell: string): boolean => cell !== "" && !isPlaceholder(cell)

/** A fixed tariff doesn't make an account of a row that names no service and no meter. */
export const personRowsUnder = (layout: Layout): ((row: Row) => PersonRow) => {
  const ofAccounts = layout.sources.filter(({ field }) => Schema.is(AccountField)(field))
  const positions = ofAccounts.flatMap((it) => it.positions)
  const isAllFixed = ofAccounts.length > 0 && Array.isEmptyArray(positions)
  return (row) => ({
    ...row,
    cells: { ...noCells, ...row.cells },
    hasAccount: isAllFixed || positions.some((at) => isValue(oneLine(row.values[at]))),
  })
}
