import { CurrentStaff } from "@app/domain/auth/authentication"
import type { PersonDetails, PersonId } from "@app/domain/features/persons/person"
import type { ServiceAccountDetails } from "@app/domain/features/service-accounts/service-account"
import { Water } from "@app/domain/features/service-accounts/service"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { ConfigProvider, DateTime, Effect, Layer, Option, TestClock } from "effect"
import { system } from "../../../auth/actor.ts"
import { DatabaseTest } from "../../../database/testing/database-test.ts"
import { RecordTables } from "../../../records/visibility.ts"
import { PersonHistoryService } from "../../persons/person-history-service.ts"
import { PersonService } from "../../persons/person-service.ts"
import { newAccount, newPerson } from "../../persons/testing/samples.ts"
import { AccountStatusService } from "../account-status-service.ts"
import { MoveService } from "../move-service.ts"
import { ServiceAccountRepo } from "../service-account-repo.ts"
import { ServiceAccountService } from "../service-account-service.ts"

const inLosAngeles = ConfigProvider.fromJson({ TIME_ZONE: "America/Los_Angeles" })

/** The services with no server around them, so that the test's clock is the only one. */
export const ServicesTest = Layer.mergeAll(
  PersonService.Default,
  PersonHistoryService.Default,
  ServiceAccountService.Default,
  AccountStatusService.Default,
  MoveService.Default,
  ServiceAccountRepo.Default,
  Layer.succeed(CurrentStaff, system),
).pipe(Layer.provide([Layer.succeed(RecordTables, []), Layer.setConfigProvider(inLosAngeles)]))

export const DeskTest = Layer.provideMerge(ServicesTest, DatabaseTest)

/** A day of January 2027. */
export const jan = (day: number): CalendarDate =>
  CalendarDate.make(`2027-01-${String(day).padStart(2, "0")}`)

/** Sets the clock to that day's last second in Los Angeles, when the next has begun in UTC. */
export const lateOn = (day: CalendarDate): Effect.Effect<void> =>
  TestClock.setTime(DateTime.unsafeMake(`${day}T23:59:59-08:00`))

export const addHolder = Effect.fnUntraced(function* (details: Partial<PersonDetails> = {}) {
  return yield* PersonService.create(newPerson(details))
})

/** A water account, for a person of its own. */
export const addAccount = Effect.fnUntraced(function* (
  details: Partial<ServiceAccountDetails> = {},
) {
  const { id: personId } = yield* addHolder()
  const account = newAccount({ service: new Water({ sewerage: true }), ...details })
  return yield* ServiceAccountService.create({ ...account, personId })
})

export const historyOf = Effect.fnUntraced(function* (personId: PersonId) {
  const page = yield* PersonHistoryService.list({ personId, cursor: Option.none(), limit: 100 })
  return page.items
})
