import { may } from "@app/domain/app-permissions"
import type { Request } from "@app/domain/features/requests/request"
import type { MailMessage } from "@app/domain/mail/mail-message"
import type { Staff } from "@app/domain/staff/staff"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { DateTime, Effect, Option } from "effect"
import { Actor, authorize } from "../../auth/actor.ts"
import { Calendar } from "../../calendar/calendar.ts"
import { transactions } from "../../database/transaction.ts"
import type { Job } from "../../jobs/job.ts"
import { Mailer } from "../../mail/mailer.ts"
import { StaffRepo } from "../../staff/staff-repo.ts"
import { RequestRepo } from "./request-repo.ts"

const mostListed = 50

const linkTo = ({ id, details }: Request) =>
  ({
    label: `${details.subject} (due ${Option.getOrElse(details.dueOn, () => "")})`,
    path: `/requests/${id}`,
  }) as const

// Admins see every mail's subject, so it names no request.
const reminder = ({ details }: Staff, overdue: ReadonlyArray<Request>): MailMessage => ({
  to: details.email,
  subject: "Your overdue requests",
  body: [
    `Hello ${details.name},`,
    `These requests of yours are past their day. The oldest are first, up to ${String(mostListed)}.`,
    ...overdue.map(linkTo),
  ],
})

export class RequestReminderService extends Effect.Service<RequestReminderService>()(
  "RequestReminderService",
  {
    accessors: true,
    dependencies: [RequestRepo.Default, StaffRepo.Default, Mailer.Default, Calendar.Default],
    effect: Effect.gen(function* () {
      const requests = yield* RequestRepo
      const staff = yield* StaffRepo
      const mailer = yield* Mailer
      const calendar = yield* Calendar
      const inTransaction = yield* transactions

      // Read as that member, so that a mail can hold nothing that its reader may not see.
      const overdueOf = (member: Staff, yesterday: CalendarDate) =>
        requests.list(Actor(member), {
          query: "",
          filter: {
            assigneeId: { in: [member.id] },
            status: { in: ["Open", "InProgress"] },
            dueOn: { to: yesterday },
          },
          sort: { field: "dueOn", direction: "asc" },
          cursor: Option.none(),
          limit: mostListed,
        })

      /** One transaction, so that a run which is cut short and starts again mails nobody twice. */
      const mailOverdue = Effect.fn("RequestReminderService.mailOverdue")(function* () {
        yield* authorize("manageStaff")
        const today = DateTime.unsafeMake(yield* calendar.today())
        const yesterday = CalendarDate.make(
          DateTime.formatIsoDate(DateTime.subtract(today, { days: 1 })),
        )
        const members = (yield* staff.list()).filter(
          ({ active, details }) => active && may(details.role, "requests.read"),
        )
        const lists = yield* Effect.forEach(members, (member) =>
          Effect.map(overdueOf(member, yesterday), ({ items }) => ({ member, items })),
        )
        const mails = lists
          .filter(({ items }) => items.length > 0)
          .map(({ member, items }) => reminder(member, items))
        yield* inTransaction(Effect.forEach(mails, mailer.send))
        return mails.length
      })

      return { mailOverdue }
    }),
  },
) {}

export const mailOverdueRequests = {
  name: "Mail overdue requests",
  schedule: "0 7 * * *",
  run: RequestReminderService.mailOverdue().pipe(
    Effect.map((count) => `Mails put in the Outbox: ${String(count)}`),
    Effect.catchTag("MailIsOffError", ({ message }) =>
      Effect.succeed(`Nothing was sent. ${message}`),
    ),
  ),
} satisfies Job
