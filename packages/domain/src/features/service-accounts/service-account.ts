import { Schema } from "effect"
import { PersonId } from "../persons/person.ts"
import { Address } from "../../values/address.ts"
import { stored } from "../../values/stored.ts"
import { Text } from "../../values/text.ts"
import { Version } from "../../values/version.ts"
import { AccountDate } from "./account-date.ts"
import { AccountStatus } from "./account-status.ts"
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

export class ServiceAccount extends Schema.Class<ServiceAccount>("ServiceAccount")({
  id: ServiceAccountId,
  personId: PersonId,
  version: Version,
  details: stored(ServiceAccountDetails),
  status: stored(AccountStatus),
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

/** A meter, from a day on. The account `id` doesn't stand in its own way. */
export const MeterUse = Schema.Struct({
  id: ServiceAccountId,
  kind: ServiceKind,
  meterNumber: Text,
  openedOn: AccountDate,
})
export type MeterUse = typeof MeterUse.Type
