import { it } from "@effect/vitest"
import { Schema } from "effect"
import { CalendarDate } from "../values/calendar-date.ts"
import { between, listing } from "./listing.ts"

const Task = Schema.Struct({
  createdAt: Schema.DateTimeUtc,
  details: Schema.Struct({
    title: Schema.String,
    dueOn: Schema.OptionFromNullOr(CalendarDate),
    ownerId: Schema.UUID.pipe(Schema.brand("@App/OwnerId")),
    done: Schema.Boolean,
  }),
})

it("a field that isn't there, or has no order, doesn't compile", () => {
  const dueOn = between(CalendarDate)
  listing(Task, { sortedBy: "title", filters: { dueOn }, sorts: ["dueOn", "createdAt"] })
  // @ts-expect-error There is no such field.
  listing(Task, { sortedBy: "due", filters: {}, sorts: ["title"] })
  // @ts-expect-error Nor to filter by.
  listing(Task, { sortedBy: "title", filters: { due: dueOn }, sorts: ["title"] })
  // @ts-expect-error A boolean is filtered.
  listing(Task, { sortedBy: "title", filters: {}, sorts: ["done"] })
  // @ts-expect-error So is an ID.
  listing(Task, { sortedBy: "title", filters: {}, sorts: ["ownerId"] })
})
