import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../auth/authentication.ts"
import { CalendarDate } from "../values/calendar-date.ts"

/** The day in the server's `TIME_ZONE`. A page asks for it, as its own clock may say another. */
export class TodayRpcs extends RpcGroup.make(
  Rpc.make("staff.today", {
    payload: {},
    success: Schema.Struct({ day: CalendarDate, endsInMillis: Schema.NonNegativeInt }),
  }),
).middleware(RpcAuthentication) {}
