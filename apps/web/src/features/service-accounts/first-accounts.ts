import type { NewPerson } from "@app/domain/features/persons/new-person"
import type {
  MeterAlreadyInUseError,
  OpenedBeforeBirthError,
} from "@app/domain/features/service-accounts/service-account-errors"
import type { PersonId } from "@app/domain/features/persons/person"
import type {
  FirstAccount,
  ServiceAccount,
} from "@app/domain/features/service-accounts/service-account"
import { type Field, type Fields, type List, reject, type SubmitRefusedError } from "@app/form"
import { Array, Effect, Option } from "effect"
import { call } from "../../api/calls.ts"
import { openAccount, updateAccount } from "./service-account-atoms.ts"
import { meterCauses, type ServiceAccountForm } from "./service-account-fields.tsx"

interface Row {
  readonly id: Field<string>
  readonly details: Fields<typeof ServiceAccountForm>
}

/** Puts the error on the row that has its ID. */
export const rejectRow = <I>(
  list: List<I, Row>,
  { accountId, field, message }: MeterAlreadyInUseError | OpenedBeforeBirthError,
  dateOfBirth: Field<string>,
): Effect.Effect<never, SubmitRefusedError> => {
  const rows = list.rows().filter((row) => row.id.get() === accountId)
  const causes = {
    meterNumber: rows.flatMap((row) => meterCauses(row.details)),
    openedOn: [dateOfBirth],
  }
  return reject(
    rows.map((row) => row.details[field]),
    message,
    { dependsOn: causes[field] },
  )
}

const saveRow = (
  personId: PersonId,
  { id, details }: FirstAccount,
  opened: ReadonlyArray<ServiceAccount>,
) =>
  Effect.gen(function* () {
    yield* Option.match(
      Array.findFirst(opened, (account) => account.id === id),
      {
        onNone: () => openAccount({ id, personId, details }),
        onSome: ({ version }) => updateAccount({ id, version, details }),
      },
    )
  })

/** Saves the rows of a person who exists by now: it updates those that were opened, and opens the rest. */
export const amendAccounts = ({ id, accounts }: NewPerson): ReturnType<typeof saveRow> =>
  Effect.flatMap(
    call((api) => api.serviceAccount.list({ personId: id })),
    (opened) => Effect.forEach(accounts, (row) => saveRow(id, row, opened), { discard: true }),
  )
