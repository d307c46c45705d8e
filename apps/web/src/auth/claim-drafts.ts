import type { StaffId } from "@app/domain/staff/staff"
import { clearDrafts } from "@app/form"
import { Boolean, Function, Option } from "effect"

const key = "drafts-of"

// A browser that refuses its storage has no drafts either.
const swapOwner = Option.liftThrowable((owner: StaffId) => {
  const before = sessionStorage.getItem(key)
  sessionStorage.setItem(key, owner)
  return before
})

/** A tab's drafts outlast a session that ran out, and must not be shown to the next member. */
export const claimDrafts = (owner: StaffId): void =>
  Boolean.match(Option.contains(swapOwner(owner), owner), {
    onTrue: Function.constVoid,
    onFalse: clearDrafts,
  })
