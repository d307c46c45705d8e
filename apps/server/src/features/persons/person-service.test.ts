import {
  BornAfterAccountOpenedError,
  EmailAlreadyInUseError,
  PersonHasOpenAccountsError,
  PersonIdTakenError,
  PersonNotFoundError,
  PersonVersionConflictError,
} from "@app/domain/features/persons/person-errors"
import { PersonDetails } from "@app/domain/features/persons/person"
import { MeterAlreadyInUseError } from "@app/domain/features/service-accounts/service-account-errors"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { Email } from "@app/domain/values/email"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Option } from "effect"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { edit, newAccount, newEmail, newPerson } from "./testing/samples.ts"

layer(AppTest, { excludeTestServices: true })("persons", (it) => {
  it.scoped.prop(
    "any details survive a create and an update, through the wire and the database",
    [PersonDetails, PersonDetails],
    Effect.fnUntraced(function* ([first, second]) {
      const { rpc } = yield* signInAs("admin")
      const { id, version } = yield* rpc.person.create(newPerson(first))
      expect((yield* rpc.person.get({ id })).details).toEqual(first)

      const updated = yield* rpc.person.update({ id, version, details: second })
      expect(updated).toMatchObject({ version: 2, details: second })
      expect(yield* rpc.person.get({ id })).toEqual(updated)
      yield* rpc.person.delete(updated)
    }),
    { fastCheck: { numRuns: 25 } },
  )

  it.scoped("a repeated create gives the first result, even after an edit", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("clerk")
      const request = newPerson({}, [newAccount()])
      const first = yield* rpc.person.create(request)
      yield* rpc.person.update(edit(first, { name: "Edited" }))

      expect(yield* rpc.person.create(request)).toEqual(first)
      expect((yield* rpc.person.get(first)).details.name).toBe("Edited")
      expect(yield* rpc.serviceAccount.list({ personId: first.id })).toHaveLength(1)
    }),
  )

  it.scoped("twenty copies of one create all get the one person", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("clerk")
      const create = rpc.person.create(newPerson({}, [newAccount()]))
      const results = yield* Effect.all(Array.replicate(create, 20), { concurrency: "unbounded" })
      expect(results).toEqual(Array.replicate(results[0], 20))
    }),
  )

  it.scoped("the same ID with other details or other accounts is refused", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("clerk")
      const request = newPerson()
      yield* rpc.person.create(request)
      const others = [
        { ...newPerson(), id: request.id },
        { ...request, accounts: [newAccount()] },
      ]

      expect(yield* Effect.forEach(others, (it) => Effect.flip(rpc.person.create(it)))).toEqual(
        Array.replicate(new PersonIdTakenError({ personId: request.id }), 2),
      )
    }),
  )

  it.scoped("an email is taken in any letter case, on create, update and check", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("clerk")
      const email = Email.make(`zoë.${newEmail()}`)
      const shouted = Email.make(email.toUpperCase())
      const holder = yield* rpc.person.create(newPerson({ email: Option.some(email) }))
      const other = yield* rpc.person.create(newPerson())
      const details = { ...other.details, email: Option.some(shouted) }

      const errors = yield* Effect.all([
        Effect.flip(rpc.person.create(newPerson(details))),
        Effect.flip(rpc.person.update(edit(other, details))),
        Effect.flip(rpc.person.checkEmail({ id: other.id, email: shouted })),
      ])
      expect(errors).toEqual(Array.replicate(expect.any(EmailAlreadyInUseError), 3))
      yield* rpc.person.checkEmail({ id: holder.id, email: shouted })
    }),
  )

  it.scoped("one bad account stores nothing, and the error names that account", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("clerk")
      const good = newAccount()
      const clash = newAccount(good.details)
      const request = newPerson({}, [good, clash])

      expect(yield* Effect.flip(rpc.person.create(request))).toEqual(
        new MeterAlreadyInUseError({ accountId: clash.id }),
      )
      expect(yield* Effect.flip(rpc.person.get(request))).toBeInstanceOf(PersonNotFoundError)
      yield* rpc.person.create({ ...request, accounts: [good] })
    }),
  )

  it.scoped("creates that take the same meters in opposite orders don't end in a deadlock", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("clerk")
      const meters = Array.makeBy(20, () => newAccount().details)
      const [errors, created] = yield* Effect.partition(
        [meters, meters.toReversed()],
        (order) =>
          rpc.person.create(
            newPerson(
              {},
              order.map((it) => newAccount(it)),
            ),
          ),
        { concurrency: 2 },
      )
      expect(created).toHaveLength(1)
      expect(errors).toEqual([expect.any(MeterAlreadyInUseError)])
    }),
  )

  it.scoped("a stale update or delete fails with the current record", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const stale = yield* rpc.person.create(newPerson())
      const current = yield* rpc.person.update(edit(stale, newPerson().details))
      const conflict = new PersonVersionConflictError({ current })

      expect(yield* Effect.flip(rpc.person.update(stale))).toEqual(conflict)
      expect(yield* Effect.flip(rpc.person.delete(stale))).toEqual(conflict)
      expect(yield* rpc.person.get(stale)).toEqual(current)
    }),
  )

  it.scoped("a date of birth can move up to an open account's first day, and no further", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("clerk")
      const openedOn = CalendarDate.make("2010-05-05")
      const person = yield* rpc.person.create(newPerson({}, [newAccount({ openedOn })]))
      const bornOn = (date: string) =>
        rpc.person.update(edit(person, { dateOfBirth: CalendarDate.make(date) }))

      expect(yield* Effect.flip(bornOn("2010-05-06"))).toBeInstanceOf(BornAfterAccountOpenedError)
      expect((yield* bornOn(openedOn)).details.dateOfBirth).toBe(openedOn)
    }),
  )

  it.scoped("a person can be deleted only once every account is closed", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const [first, second] = [newAccount(), newAccount()]
      const person = yield* rpc.person.create(newPerson({}, [first, second]))
      const close = ({ id, details }: typeof first) =>
        rpc.serviceAccount.close({ id, version: 1, closedOn: details.openedOn })

      yield* close(first)
      expect(yield* Effect.flip(rpc.person.delete(person))).toBeInstanceOf(
        PersonHasOpenAccountsError,
      )
      expect(yield* rpc.serviceAccount.list({ personId: person.id })).toHaveLength(2)

      yield* close(second)
      yield* rpc.person.delete(person)
      const errors = yield* Effect.all([
        Effect.flip(rpc.person.get(person)),
        Effect.flip(rpc.person.update(person)),
        Effect.flip(rpc.person.delete(person)),
        Effect.flip(rpc.serviceAccount.list({ personId: person.id })),
        Effect.flip(rpc.serviceAccount.create({ ...newAccount(), personId: person.id })),
      ])
      expect(errors).toEqual(Array.replicate(new PersonNotFoundError({ personId: person.id }), 5))
    }),
  )
})
