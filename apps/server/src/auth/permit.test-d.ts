import type { CurrentStaff } from "@app/domain/auth/authentication"
import { it } from "@effect/vitest"
import type { Effect } from "effect"
import { StaffService } from "../staff/staff-service.ts"
import { authorize, Permit } from "./permit.ts"

/** What the server can give a handler. It never holds a permit. */
declare const serve: (handler: Effect.Effect<unknown, unknown, CurrentStaff | StaffService>) => void

// The language service would report again what is meant not to compile.
// @effect-diagnostics missingEffectContext:off
it("a handler that skips its check, or makes another, doesn't compile", () => {
  serve(StaffService.list().pipe(authorize(Permit.manageStaff)))
  // @ts-expect-error The permit is still required.
  serve(StaffService.list())
  // @ts-expect-error This is another permit.
  serve(StaffService.list().pipe(authorize(Permit.read)))
})
