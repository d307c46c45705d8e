import { CurrentStaff } from "@app/domain/auth/authentication"
import { DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { expect, layer } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { system } from "../../auth/actor.ts"
import { Calendar } from "../../calendar/calendar.ts"
import { AppTest } from "../../testing/app-test.ts"
import { addStaff } from "../../testing/clients.ts"
import { ServiceAccountRepo } from "../service-accounts/service-account-repo.ts"
import { ServiceAccountService } from "../service-accounts/service-account-service.ts"
import { PersonRepo } from "./person-repo.ts"
import { PersonSearchRepo } from "./person-search-repo.ts"
import { PersonService } from "./person-service.ts"
import { newAccount, newPerson } from "./testing/samples.ts"

/** Stands in for the real service, and loses the database just as an account is opened. */
const FailingAccountsTest = Layer.mock(ServiceAccountService, {
  _tag: "ServiceAccountService",
  openFor: () => new DatabaseUnavailableError(),
})

// `Default` has its dependencies built in. This one takes whichever layers it is given.
const PersonServiceTest = PersonService.DefaultWithoutDependencies.pipe(
  Layer.provide(FailingAccountsTest),
  Layer.provide([PersonSearchRepo.Default, ServiceAccountRepo.Default, Calendar.Default]),
  Layer.provideMerge(PersonRepo.Default),
  Layer.provideMerge(AppTest),
)

layer(PersonServiceTest, { excludeTestServices: true })("PersonService", (it) => {
  it.effect("creates no person whose first account can't be opened", () =>
    Effect.gen(function* () {
      const { staff } = yield* addStaff("clerk")
      const person = newPerson({}, [newAccount()])
      const create = PersonService.create(person).pipe(Effect.provideService(CurrentStaff, staff))

      expect(yield* Effect.flip(create)).toBeInstanceOf(DatabaseUnavailableError)
      expect(yield* Effect.flip(PersonRepo.get(system, person.id))).toMatchObject({
        personId: person.id,
      })
    }),
  )
})
