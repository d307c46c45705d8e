import { type Staff, StaffDetails, StaffId } from "@app/domain/staff/staff"
import { reject } from "@app/form"
import { it } from "@effect/vitest"
import { Effect } from "effect"
import { constVoid } from "effect/Function"
import { call } from "../api/calls.ts"
import { updateStaff } from "../staff/staff-atoms.ts"
import { useActionForm } from "./use-action-form.ts"
import { useCreateForm } from "./use-create-form.ts"
import { useFinish } from "./use-finish.ts"
import { useRecordForm } from "./use-record-form.ts"

declare const staff: Staff
const editing = { record: staff, onSuccess: constVoid }

it("an error goes to a field that exists, from a call that can raise it", () => [
  useRecordForm(StaffDetails, {
    ...editing,
    save: (update, fields) =>
      Effect.catchTag(updateStaff(update), "LastAdminError", ({ message }) =>
        reject(fields.role, message),
      ),
  }),
  useRecordForm(StaffDetails, {
    ...editing,
    save: (_, fields) =>
      // @ts-expect-error a misspelt field
      reject(fields.roel, "No."),
  }),
  useRecordForm(StaffDetails, {
    ...editing,
    save: (update, fields) =>
      // @ts-expect-error an update can't raise this
      Effect.catchTag(updateStaff(update), "StaffIdTakenError", () => reject(fields.name, "No.")),
  }),
  // @ts-expect-error nor among several
  Effect.catchTags(updateStaff(staff), { StaffIdTakenError: () => Effect.void }),
])

it("a create form starts with fields that it has", () => {
  const creating = { Id: StaffId, draft: "staff", create: () => Effect.void, onSuccess: constVoid }
  useCreateForm(StaffDetails, { ...creating, initial: { role: "viewer" } })
  // @ts-expect-error a misspelt field
  useCreateForm(StaffDetails, { ...creating, initial: { roel: "viewer" } })
  // @ts-expect-error no draft, so a reload would lose the ID
  useCreateForm(StaffDetails, { Id: StaffId, create: () => Effect.void, onSuccess: constVoid })
})

it("an action says how to tell that it landed", () => {
  const acting = {
    initial: staff.details,
    send: () => call((api) => api.staff.deactivate(staff)),
    onSuccess: constVoid,
  }
  useActionForm(StaffDetails, { ...acting, isDone: ({ active }) => !active })
  // @ts-expect-error no isDone
  useActionForm(StaffDetails, acting)
})

it("a task finishes on a route that exists", () => {
  const finish = useFinish("Done")
  void finish({ to: "/staff/$staffId", params: { staffId: staff.id } })
  // @ts-expect-error a misspelt route
  void finish({ to: "/staf" })
  // @ts-expect-error a misspelt parameter
  void finish({ to: "/staff/$staffId", params: { id: staff.id } })
})
