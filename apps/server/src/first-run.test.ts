import { Email } from "@app/domain/values/email"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { demoLogins } from "./auth/demo-logins.ts"
import { StaffRepo } from "./staff/staff-repo.ts"
import { BackstageTest, makeServerTest } from "./testing/app-test.ts"
import { signIn } from "./testing/clients.ts"

const admin = { ADMIN_EMAIL: "first@example.com", ADMIN_PASSWORD: "first password" }

const startAndStop = (settings: Record<string, string>) =>
  Effect.scoped(Layer.build(makeServerTest(settings)))

const staffCount = Effect.map(StaffRepo.list(), (staff) => staff.length)

describe("the first run", () => {
  it.scopedLive("creates the first admin, and only while there is no staff", () =>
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
      ).pipe(Effect.provide(makeServerTest({})))

      expect(roles).toEqual(["admin", "clerk", "viewer"])
      expect(yield* staffCount).toBe(3)
    }).pipe(Effect.provide(BackstageTest)),
  )

  it.live.each([
    [{ ADMIN_EMAIL: admin.ADMIN_EMAIL }, "Set both"],
    [{ ...admin, ADMIN_PASSWORD: "hunter2" }, "8 to 200 characters"],
  ] as const)("refuses the settings %o", ([settings, reason]) =>
    Effect.gen(function* () {
      const { message } = yield* Effect.flip(startAndStop(settings))
      expect(message).toContain(reason)
      expect(message).not.toContain("hunter2")
    }).pipe(Effect.provide(BackstageTest)),
  )
})
