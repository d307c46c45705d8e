import type { NewPerson } from "@app/domain/features/persons/new-person"
import {
  PersonDetails,
  PersonId,
  type Person,
  type PersonUpdate,
} from "@app/domain/features/persons/person"
import {
  ServiceAccountDetails,
  ServiceAccountId,
  type FirstAccount,
  type ServiceAccountRef,
} from "@app/domain/features/service-accounts/service-account"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { Email } from "@app/domain/values/email"
import { Effect, Option } from "effect"
import type { RemoteRpc } from "../../../testing/remote-client.ts"
import { sample, unique } from "../../../testing/sample.ts"

export const newEmail = (): Email => Email.make(`${unique()}@example.com`)

/** Generated, but born before any `newAccount` opens, and with an email of their own. */
export const newPerson = (
  details: Partial<PersonDetails> = {},
  accounts: ReadonlyArray<FirstAccount> = [],
): NewPerson => ({
  id: PersonId.make(unique()),
  details: {
    ...sample(PersonDetails),
    dateOfBirth: CalendarDate.make("1980-06-15"),
    email: Option.some(newEmail()),
    ...details,
  },
  accounts,
})

/** The tests of a feature that refers to a person add one by this name. */
export const addPerson = Effect.fnUntraced(function* (rpc: RemoteRpc) {
  return yield* rpc.person.create(newPerson())
})

export const edit = (
  { id, version, details }: Person,
  changes: Partial<PersonDetails>,
): PersonUpdate => ({ id, version, details: { ...details, ...changes } })

export const newAccount = (details: Partial<ServiceAccountDetails> = {}): FirstAccount => ({
  id: ServiceAccountId.make(unique()),
  details: {
    ...sample(ServiceAccountDetails),
    meterNumber: unique(),
    openedOn: CalendarDate.make("2020-01-15"),
    ...details,
  },
})

export const refOf = ({ id, version }: ServiceAccountRef): ServiceAccountRef => ({ id, version })
