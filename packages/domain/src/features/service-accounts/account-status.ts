import { Schema } from "effect"
import { CalendarDate } from "../../values/calendar-date.ts"
import { Text } from "../../values/text.ts"

export class Active extends Schema.TaggedClass<Active>()("Active", {}) {}

export class Suspended extends Schema.TaggedClass<Suspended>()("Suspended", {
  since: CalendarDate,
  reason: Text,
}) {}

export class Closed extends Schema.TaggedClass<Closed>()("Closed", { closedOn: CalendarDate }) {}

export const AccountStatus = Schema.Union(Active, Suspended, Closed)
export type AccountStatus = typeof AccountStatus.Type
