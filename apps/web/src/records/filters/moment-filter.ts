import type { Moment } from "@app/domain/values/moment"
import { DateTime, Option } from "effect"
import { wallClock } from "../../ui/form/local-time.ts"
import { formatDate } from "../../ui/format.ts"
import type { Between, FilterControl } from "./filter-control.ts"
import { rangeFilter } from "./range-filters.tsx"

const dayOf = (moment: string) => wallClock(moment, DateTime.zoneMakeLocal()).slice(0, 10)

const momentAt = (day: string, time: string) =>
  DateTime.makeZoned(`${day}T${time}Z`, {
    timeZone: DateTime.zoneMakeLocal(),
    adjustForTimeZone: true,
  }).pipe(Option.match({ onNone: () => day, onSome: DateTime.formatIso }))

/** Takes whole days of the user's own zone. @public */
export const momentFilter = (label: string): FilterControl<Between<Moment>> =>
  rangeFilter<Moment>(label, {
    type: "date",
    format: (moment) => formatDate(dayOf(moment)),
    toInput: dayOf,
    fromInputs: ({ from, to }) => ({
      from: momentAt(from, "00:00:00.000"),
      to: momentAt(to, "23:59:59.999"),
    }),
  })
