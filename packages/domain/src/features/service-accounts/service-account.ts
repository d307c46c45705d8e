import { Schema } from "effect"
import { PersonId } from "../persons/person.ts"
import { Search } from "../../search/search.ts"
import { Address } from "../../values/address.ts"
import { stored } from "../../values/stored.ts"
import { Text } from "../../values/text.ts"
import { Version } from "../../values/version.ts"
import { AccountDate } from "./account-date.ts"
import { AccountStatus, Suspended } from "./account-status.ts"
import { addedField } from "./added-field.ts"
import { Service, ServiceKind } from "./service.ts"

export const ServiceAccountId = Schema.UUID.pipe(Schema.brand("@App/ServiceAccountId"))
export type ServiceAccountId = typeof ServiceAccountId.Type

export const ServiceAccountDetails = Schema.Struct({
  service: Service,
  meterNumber: Text,
  openedOn: AccountDate,
  supplyAddress: Address,
})
export type ServiceAccountDetails = typeof ServiceAccountDetails.Type

/** The account at the other end of a move, which may have been deleted since. */
export const MoveLink = Schema.Struct({ accountId: ServiceAccountId, personId: PersonId })
export type MoveLink = typeof MoveLink.Type

export class ServiceAccount extends Schema.Class<ServiceAccount>("ServiceAccount")({
  id: ServiceAccountId,
  personId: PersonId,
  version: Version,
  details: stored(ServiceAccountDetails),
  /** It is `Closed` once a day of closing is set. `phaseOn` says what the account is on a day. */
  status: stored(AccountStatus),
  /** The suspension of an account whose status is `Closed`. It holds until the day of closing. */
  keptSuspension: addedField(stored(Suspended)),
  movedTo: addedField(MoveLink),
  movedFrom: addedField(MoveLink),
  createdAt: Schema.DateTimeUtc,
  updatedAt: Schema.DateTimeUtc,
}) {}

/** An account that is opened together with its holder. */
export const FirstAccount = Schema.Struct({ id: ServiceAccountId, details: ServiceAccountDetails })
export type FirstAccount = typeof FirstAccount.Type

export const NewServiceAccount = Schema.Struct({ ...FirstAccount.fields, personId: PersonId })
export type NewServiceAccount = typeof NewServiceAccount.Type

export const ServiceAccountRef = Schema.Struct({ id: ServiceAccountId, version: Version })
export type ServiceAccountRef = typeof ServiceAccountRef.Type

/** Closes an account, and opens one like it for another person on the same day. */
export const Move = Schema.Struct({
  ...ServiceAccountRef.fields,
  newId: ServiceAccountId,
  personId: PersonId,
  movedOn: AccountDate,
})
export type Move = typeof Move.Type

export const Moved = Schema.Struct({ closed: ServiceAccount, opened: ServiceAccount })

/** A page of one person's accounts: those whose meter or supply address holds the query. */
export const AccountSearch = Schema.Struct({ ...Search.fields, personId: PersonId })
export type AccountSearch = typeof AccountSearch.Type

/** A meter, from a day on. The account `id` doesn't stand in its own way. */
export const MeterUse = Schema.Struct({
  id: ServiceAccountId,
  kind: ServiceKind,
  meterNumber: Text,
  openedOn: AccountDate,
})
export type MeterUse = typeof MeterUse.Type
