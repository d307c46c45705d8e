import { TodayRpcs } from "@app/domain/staff/today"
import { Effect, Layer } from "effect"
import { Calendar } from "./calendar.ts"

export const CalendarHandlersLive = TodayRpcs.toLayer({
  // In this order, a call that spans midnight can't give yesterday a whole day to run.
  "staff.today": () =>
    Effect.all({ endsInMillis: Calendar.millisUntilTomorrow(), day: Calendar.today() }),
}).pipe(Layer.provide(Calendar.Default))
