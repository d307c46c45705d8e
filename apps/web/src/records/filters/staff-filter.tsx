import type { StaffId } from "@app/domain/staff/staff"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Option } from "effect"
import { meAtom } from "../../auth/auth-atoms.ts"
import { Remote } from "../../reading/remote.tsx"
import { staffSource } from "../../staff/staff-source.ts"
import { Show } from "../../ui/show.tsx"
import { showName } from "../record-name.tsx"
import { anyOfFilter, noneIf, type Options } from "./any-of-filters.tsx"
import type { AnyOf, FilterControl } from "./filter-control.ts"

const Member = ({ id }: { readonly id: StaffId }) => {
  const isMe = Option.exists(Result.value(useAtomValue(meAtom)), (me) => me.id === id)
  return (
    <Show when={isMe} otherwise={showName(staffSource)(id)}>
      Me
    </Show>
  )
}

/** Offers "Me" first. @public */
export const staffFilter = (
  label: string,
  options: Options = {},
): FilterControl<AnyOf<StaffId>> => {
  const offering = (mine: ReadonlyArray<StaffId>) =>
    anyOfFilter<StaffId>(label, (id) => <Member id={id} />, {
      offered: [...mine.map((value) => ({ value, name: "Me" })), ...noneIf(options)],
      source: staffSource,
    })
  return {
    ...offering([]),
    edit: (condition, editing) => (
      <Remote atom={meAtom}>{(me) => offering([me.id]).edit(condition, editing)}</Remote>
    ),
  }
}
