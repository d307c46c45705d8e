import { Effect } from "effect"
import { authorize } from "../auth/actor.ts"
import { perEmail, ThrottleService } from "../auth/sign-in/throttle-service.ts"
import { StaffRepo } from "./staff-repo.ts"

export class StaffLockoutService extends Effect.Service<StaffLockoutService>()(
  "StaffLockoutService",
  {
    accessors: true,
    dependencies: [StaffRepo.Default, ThrottleService.Default],
    effect: Effect.gen(function* () {
      const repo = yield* StaffRepo
      const throttle = yield* ThrottleService

      const list = Effect.fn("StaffLockoutService.list")(function* () {
        yield* authorize("manageStaff")
        const staff = yield* repo.list()
        return yield* throttle.spentAmong(
          staff.map(({ id, details }) => ({ id, ...perEmail(details.email) })),
        )
      })

      return { list }
    }),
  },
) {}
