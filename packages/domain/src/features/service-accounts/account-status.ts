import { Schema } from "effect"
import { Text } from "../../values/text.ts"
import { AccountDate } from "./account-date.ts"

export class Active extends Schema.TaggedClass<Active>()("Active", {}) {}

export class Suspended extends Schema.TaggedClass<Suspended>()("Suspended", {
  since: AccountDate,
  reason: Text,
}) {}

export class Closed extends Schema.TaggedClass<Closed>()("Closed", { closedOn: AccountDate }) {}

export const AccountStatus = Schema.Union(Active, Suspended, Closed)
export type AccountStatus = typeof AccountStatus.Type
