import { Role } from "@app/domain/app-permissions"
import { NotSignedInError } from "@app/domain/auth/auth-errors"
import { LastAdminError } from "@app/domain/staff/staff-errors"
import { Email } from "@app/domain/values/email"
import { describe, expect, it } from "@effect/vitest"
import { Array, Effect, Layer, Redacted } from "effect"
import { demoLogins } from "./auth/sign-in/demo-logins.ts"
import { StaffRepo } from "./staff/staff-repo.ts"
import { BackstageTest, makeServerTest } from "./testing/app-test.ts"
import { connect, postSession, signIn } from "./testing/clients.ts"

const admin = { ADMIN_EMAIL: "first@example.com", ADMIN_PASSWORD: "first password" }

const startAndStop = (settings: Record<string, string>) =>
  Effect.scoped(Layer.build(makeServerTest(settings)))

const staffCount = Effect.map(StaffRepo.list(), (staff) => staff.length)

describe("the first run", () => {
  it.scopedLive("creates the first admin, and no other while that one can sign in", () =>
    Effect.gen(function* () {
      yield* startAndStop(admin)
      const me = yield* signIn({
        email: Email.make(admin.ADMIN_EMAIL),
        password: Redacted.make(admin.ADMIN_PASSWORD),
      }).pipe(
        Effect.flatMap(({ rpc }) => rpc.staff.me({})),
        Effect.provide(
          makeServerTest({ ...admin, ADMIN_EMAIL: "second@example.com", DEMO: "true" }),
        ),
      )

      expect(me.details.role).toBe("admin")
      expect(yield* staffCount).toBe(1)
    }).pipe(Effect.provide(BackstageTest)),
  )

  it.scopedLive("adds the demo once, though two servers start together", () =>
    Effect.gen(function* () {
      yield* Effect.replicateEffect(startAndStop({ DEMO: "true" }), 2, { concurrency: 2 })
      const roles = yield* Effect.forEach(demoLogins, (login) =>
        signIn(login).pipe(
          Effect.flatMap(({ rpc }) => rpc.staff.me({})),
          Effect.map(({ details }) => details.role),
        ),
      ).pipe(Effect.provide(makeServerTest({ DEMO: "true" })))

      expect(roles).toEqual(Role.literals.toReversed())
      expect(yield* staffCount).toBe(Role.literals.length)
    }).pipe(Effect.provide(BackstageTest)),
  )

  it.scopedLive.each([admin.ADMIN_EMAIL, "Admin@example.com", "viewer@example.com"])(
    "after the demo, %s from the settings is the only way in",
    (ADMIN_EMAIL) =>
      Effect.gen(function* () {
        const { cookie } = yield* signIn(Array.unsafeGet(demoLogins, 1)).pipe(
          Effect.provide(makeServerTest({ DEMO: "true" })),
        )
        yield* Effect.gen(function* () {
          const password = Redacted.make(admin.ADMIN_PASSWORD)
          const { rpc } = yield* signIn({ email: Email.make(ADMIN_EMAIL), password })
          const me = yield* rpc.staff.me({})
          const demo = yield* Effect.forEach(demoLogins, (login) => postSession(login))
          const before = yield* connect({ cookie })

          expect(me.details.role).toBe("admin")
          expect(demo.map(({ status }) => status)).toEqual(Role.literals.map(() => 401))
          expect(yield* Effect.flip(before.rpc.staff.me({}))).toBeInstanceOf(NotSignedInError)
          expect(yield* Effect.flip(rpc.staff.deactivate(me))).toBeInstanceOf(LastAdminError)
        }).pipe(Effect.provide(makeServerTest({ ...admin, ADMIN_EMAIL, DEMO: "false" })))
      }).pipe(Effect.provide(BackstageTest)),
  )

  it.scopedLive("starts with a common ADMIN_PASSWORD that it doesn't need", () =>
    Effect.gen(function* () {
      yield* startAndStop(admin)
      yield* startAndStop({ ...admin, ADMIN_PASSWORD: "password" })
      expect(yield* staffCount).toBe(1)
    }).pipe(Effect.provide(BackstageTest)),
  )

  it.live.each([
    [{ ADMIN_EMAIL: admin.ADMIN_EMAIL }, "Set both"],
    [{ ...admin, ADMIN_PASSWORD: "hunter2" }, "8 to 200 characters"],
    [{ ...admin, ADMIN_PASSWORD: "password" }, "too common"],
  ] as const)("refuses the settings %o", ([settings, reason]) =>
    Effect.gen(function* () {
      const { message } = yield* Effect.flip(startAndStop(settings))
      expect(message).toContain(reason)
      expect(message).not.toContain("hunter2")
    }).pipe(Effect.provide(BackstageTest)),
  )
})
