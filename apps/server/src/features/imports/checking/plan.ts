import type { ImportedAccount } from "@app/domain/features/imports/import-preview"
import { PersonId, type PersonDetails } from "@app/domain/features/persons/person"
import type { AccountStatus } from "@app/domain/features/service-accounts/account-status"
import { ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import { kindOf } from "@app/domain/features/service-accounts/service"
import { clean } from "@app/domain/values/clean"
import { Array, Boolean, Either, Match, Option } from "effect"
import { randomUUID } from "node:crypto"
import type { Problem } from "../../../imports/importer.ts"
import type { InvalidRow, ValidRow } from "./check-person.ts"

export interface KnownPerson {
  readonly id: PersonId
  readonly name: string
  readonly dateOfBirth: string
}

export interface KnownAccount {
  readonly personId: PersonId
  readonly openedOn: string
  readonly status: AccountStatus
}

/** What the database holds already that a row could run into. */
export interface Stored {
  /** The one with the row's email or, if it has none, its name, date of birth and address. */
  readonly person: Option.Option<KnownPerson>
  /** The same for all spellings of the row's meter. */
  readonly meterKey: string
  readonly accountsOfMeter: ReadonlyArray<KnownAccount>
}

/** A row with the records that it adds, which are none if it repeats what is there. */
export interface PlacedRow extends ValidRow {
  readonly holder: KnownPerson
  readonly newPersons: ReadonlyArray<{ id: PersonId; details: PersonDetails }>
  readonly newAccounts: ReadonlyArray<
    ImportedAccount & { id: ServiceAccountId; personId: PersonId }
  >
}

export interface Plan {
  readonly imported: ReadonlyArray<PlacedRow>
  readonly skipped: ReadonlyArray<PlacedRow>
  readonly rejected: ReadonlyArray<InvalidRow>
}

export const bare = (text: string): string =>
  clean(text)
    .normalize("NFKD")
    .replace(/[\p{M}\p{P}\s]/gu, "")
    .toLowerCase()

const emailKey = ({ email }: PersonDetails) =>
  Option.map(email, (it) => it.replace(/\p{DI}/gu, "").toLowerCase())

const likeness = ({
  name,
  dateOfBirth,
  address: { line1, line2, city, postalCode },
}: PersonDetails) =>
  [name, dateOfBirth, line1, Option.getOrNull(line2), city, postalCode.replaceAll(" ", "")]
    .join("\n")
    .toLowerCase()

const emailTaken: Problem = {
  column: "email",
  message:
    "Another person, with a different name or date of birth, has this email. Two persons can't share one.",
}

const meterTaken: Problem = {
  column: "meter_number",
  message: "This meter has another account for this service at the same time.",
}

const endOf = Match.type<AccountStatus>().pipe(
  Match.tag("Closed", ({ closedOn }): string => closedOn),
  Match.orElse(() => "9999-12-31"),
)

const overlap = (one: KnownAccount, other: KnownAccount) =>
  [one.openedOn, other.openedOn].every(
    (day) => day < endOf(one.status) && day < endOf(other.status),
  )

// One that closed on the day it opened may be followed by another from that day.
const isRepeat = (one: KnownAccount, other: KnownAccount) =>
  one.personId === other.personId &&
  one.openedOn === other.openedOn &&
  (overlap(one, other) || endOf(one.status) === endOf(other.status))

/** Decides on each row as if they came one by one. A row is stored whole, or not at all. */
export const plan = (rows: ReadonlyArray<readonly [ValidRow, Stored]>): Plan => {
  const addedPersons = new Map<string, KnownPerson>()
  const addedAccounts = new Map<string, ReadonlyArray<KnownAccount>>()

  const placePerson = (
    { person: details }: ValidRow,
    stored: Stored,
  ): Either.Either<Pick<PlacedRow, "holder" | "newPersons">, Problem> => {
    const key = Option.getOrElse(emailKey(details), () => likeness(details))
    const isSame = ({ name, dateOfBirth }: KnownPerson) =>
      dateOfBirth === details.dateOfBirth &&
      (Option.isNone(details.email) || bare(name) === bare(details.name))
    return Option.match(
      Option.orElse(stored.person, () => Option.fromNullable(addedPersons.get(key))),
      {
        onSome: (known) =>
          Either.liftPredicate(known, isSame, () => emailTaken).pipe(
            Either.map((holder) => ({ holder, newPersons: [] })),
          ),
        onNone: () => {
          const id = PersonId.make(randomUUID())
          return Either.right({ holder: { ...details, id }, newPersons: [{ id, details }] })
        },
      },
    )
  }

  const meterOf = ({ details }: ImportedAccount, { meterKey }: Stored) =>
    `${kindOf(details.service)} ${meterKey}`

  const placeAccount =
    (personId: PersonId, stored: Stored) =>
    (account: ImportedAccount): Either.Either<PlacedRow["newAccounts"], Problem> => {
      const mine = { personId, openedOn: account.details.openedOn, status: account.status }
      const others = [
        ...stored.accountsOfMeter,
        ...(addedAccounts.get(meterOf(account, stored)) ?? []),
      ]
      return Boolean.match(
        others.some((other) => isRepeat(mine, other)),
        {
          onTrue: () => Either.right([]),
          onFalse: () =>
            Either.liftPredicate(
              [{ ...account, id: ServiceAccountId.make(randomUUID()), personId }],
              () => !others.some((other) => overlap(mine, other)),
              () => meterTaken,
            ),
        },
      )
    }

  const place = (row: ValidRow, stored: Stored): Either.Either<PlacedRow, Problem> =>
    Either.flatMap(placePerson(row, stored), (person) =>
      Either.map(
        Option.match(row.account, {
          onNone: () => Either.right([]),
          onSome: placeAccount(person.holder.id, stored),
        }),
        (newAccounts) => ({ ...row, ...person, newAccounts }),
      ),
    )

  const remember = (stored: Stored) => (row: PlacedRow) => {
    for (const { id, details } of row.newPersons) {
      const keys = [likeness(details), ...Option.toArray(emailKey(details))]
      for (const key of keys) addedPersons.set(key, addedPersons.get(key) ?? { ...details, id })
    }
    for (const account of row.newAccounts) {
      const meter = meterOf(account, stored)
      const known = { ...account, openedOn: account.details.openedOn }
      addedAccounts.set(meter, [...(addedAccounts.get(meter) ?? []), known])
    }
    return row
  }

  const [rejected, placed] = Array.partitionMap(rows, ([valid, stored]) =>
    Either.mapBoth(place(valid, stored), {
      onLeft: (problem) => ({ row: valid.row, problems: [problem] }),
      onRight: remember(stored),
    }),
  )
  const [skipped, imported] = Array.partition(
    placed,
    ({ newPersons, newAccounts }) => newPersons.length + newAccounts.length > 0,
  )
  return { imported, skipped, rejected }
}
