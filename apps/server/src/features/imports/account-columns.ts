import type { AccountField, ImportField } from "@app/domain/features/imports/import-fields"
import type { ImportedAccount } from "@app/domain/features/imports/import-preview"
import { Boolean, Match, Option, Record } from "effect"
import { toDetails } from "./person-columns.ts"

export type EncodedAccount = typeof ImportedAccount.Encoded

export type AccountCells = Record<AccountField, string>

export const requiredAccountColumns: ReadonlyArray<AccountField> = [
  "service",
  "meter_number",
  "opened_on",
]

export const accountColumnOfField: Record<string, AccountField> = {
  "details.service._tag": "service",
  "details.service.sewerage": "sewerage",
  "details.service.tariff": "tariff",
  "details.service.capacityKw": "capacity_kw",
  "details.service.supply": "supply",
  "details.meterNumber": "meter_number",
  "details.openedOn": "opened_on",
  "details.supplyAddress.line1": "supply_line1",
  "details.supplyAddress.line2": "supply_line2",
  "details.supplyAddress.city": "supply_city",
  "details.supplyAddress.postalCode": "supply_postal_code",
  "status._tag": "status",
  "status.since": "status_date",
  "status.closedOn": "status_date",
  "status.reason": "status_reason",
}

/** Gives the choice that a cell spells. Other text passes through, for the schema to refuse. */
const oneOf = (spellings: Record<string, RegExp>) => (cell: string) =>
  Record.findFirst(spellings, (spelling) => spelling.test(cell)).pipe(
    Option.match({ onSome: ([choice]) => choice, onNone: () => cell }),
  )

const service = oneOf({
  Water: /^water$/i,
  Electricity: /^(electric(ity)?|power)$/i,
  Gas: /^(natural )?gas$/i,
})
const tariff = oneOf({ Flat: /^flat( rate)?$/i, TimeOfUse: /^(time\W?of\W?use|tou)$/i })
const supply = oneOf({ Mains: /^mains$/i, Tank: /^tank$/i })
const status = oneOf({ Active: /^(active|open)$/i, Suspended: /^suspended$/i, Closed: /^closed$/i })

const yesOrNo = new Map([
  ...["true", "yes", "y", "1"].map((word) => [word, true] as const),
  ...["false", "no", "n", "0"].map((word) => [word, false] as const),
])

// Three decimals might be thousands, so 1,000 isn't read as 1.
const capacity = (cell: string) =>
  Option.fromNullable(/^(\d*(?:[.,]\d\d?)?)(?<=\d) ?(?:kw)?$/i.exec(cell)?.[1]).pipe(
    Option.match({ onSome: (digits) => Number(digits.replace(",", ".")), onNone: () => cell }),
  )

const supplyAddress = (cells: Record<ImportField, string>) => {
  const address = {
    line1: cells.supply_line1,
    line2: cells.supply_line2,
    city: cells.supply_city,
    postalCode: cells.supply_postal_code,
  }
  return Boolean.match(Record.values(address).join("") === "", {
    onTrue: () => toDetails(cells).address,
    onFalse: () => address,
  })
}

// A date with no status might be that of a closing, so it isn't taken for active.
const statusOf = (cells: AccountCells) =>
  Boolean.match(cells.status + cells.status_date === "", {
    onTrue: () => "Active",
    onFalse: () => status(cells.status),
  })

/** It has the fields of every service and status. The schema picks those that apply. */
export const toAccount = (cells: Record<ImportField, string>): object => ({
  details: {
    service: {
      _tag: service(cells.service),
      sewerage: yesOrNo.get(cells.sewerage.toLowerCase()),
      tariff: tariff(cells.tariff),
      capacityKw: capacity(cells.capacity_kw),
      supply: supply(cells.supply),
    },
    meterNumber: cells.meter_number,
    openedOn: cells.opened_on,
    supplyAddress: supplyAddress(cells),
  },
  status: {
    _tag: statusOf(cells),
    since: cells.status_date,
    closedOn: cells.status_date,
    reason: cells.status_reason,
  },
})

const serviceCells = Match.typeTags<EncodedAccount["details"]["service"], Partial<AccountCells>>()({
  Water: ({ sewerage }) => ({ service: "Water", sewerage: String(sewerage) }),
  Electricity: ({ tariff, capacityKw }) => ({
    service: "Electricity",
    tariff,
    capacity_kw: String(capacityKw),
  }),
  Gas: ({ supply }) => ({ service: "Gas", supply }),
})

const statusCells = Match.typeTags<EncodedAccount["status"], Partial<AccountCells>>()({
  Active: () => ({ status: "Active" }),
  Suspended: ({ since, reason }) => ({
    status: "Suspended",
    status_date: since,
    status_reason: reason,
  }),
  Closed: ({ closedOn }) => ({ status: "Closed", status_date: closedOn }),
})

export const toAccountCells = ({ details, status }: EncodedAccount): Partial<AccountCells> => ({
  ...serviceCells(details.service),
  meter_number: details.meterNumber,
  opened_on: details.openedOn,
  supply_line1: details.supplyAddress.line1,
  supply_line2: details.supplyAddress.line2 ?? "",
  supply_city: details.supplyAddress.city,
  supply_postal_code: details.supplyAddress.postalCode,
  ...statusCells(status),
})
