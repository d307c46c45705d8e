import type { NewPerson } from "@app/domain/features/persons/new-person"
import { MeterAlreadyInUseError } from "@app/domain/features/service-accounts/service-account-errors"
import type { FirstAccount } from "@app/domain/features/service-accounts/service-account"
import { kindOf } from "@app/domain/features/service-accounts/service"
import { Effect, Option, Order } from "effect"
import { fingerprintOf } from "../../database/fingerprint.ts"
import { inFieldOrder } from "../service-accounts/in-field-order.ts"

/** Two creates that claim the same meters in different orders would deadlock. */
export const byMeter: Order.Order<FirstAccount> = Order.mapInput(
  Order.string,
  ({ details }: FirstAccount) =>
    `${kindOf(details.service)} ${details.meterNumber.toLowerCase().replace(/\W/g, "")}`,
)

/** The other account's dates would mean nothing if it is a row of the same form. */
export const explainMeterInUse = (
  rows: ReadonlyArray<FirstAccount>,
  error: MeterAlreadyInUseError,
): Effect.Effect<never, MeterAlreadyInUseError> =>
  Effect.if(
    rows.some(({ id }) => Option.contains(error.otherAccountId, id.toLowerCase())),
    {
      onTrue: () =>
        new MeterAlreadyInUseError({
          accountId: error.accountId,
          message: "Two accounts in this form have this meter.",
        }),
      onFalse: () => error,
    },
  )

/** A create is a repeat only if its accounts are the same too. */
export const fingerprintOfNew = ({ id, accounts, details }: NewPerson): string =>
  fingerprintOf({
    id,
    accounts: accounts.map((it) => ({ id: it.id, details: inFieldOrder(it.details) })),
    details,
  })
