import type { StaffId } from "@app/domain/staff/staff"
import { Atom, Result, useAtomValue } from "@effect-atom/atom-react"
import type { ReactNode } from "react"
import { query } from "../api/calls.ts"
import { formatMoment } from "../ui/format.ts"

const listedAtom = query(["staff"], (api) => api.staff.listLockouts({}))

// No live update tells of a lockout, as a stranger can cause one, and the clock ends it.
const lockoutsAtom = Atom.make((get) => {
  const timer = setInterval(() => get.refresh(listedAtom), 15_000)
  get.addFinalizer(() => clearInterval(timer))
  return Result.getOrElse(get(listedAtom), () => [])
})

export const LockoutBadge = ({ staffId }: { readonly staffId: StaffId }): ReactNode =>
  useAtomValue(lockoutsAtom)
    .filter(({ id }) => id === staffId)
    .map(({ id, until }) => (
      <span key={id} className="badge bg-danger-soft text-danger">
        Locked out until {formatMoment(until)}
      </span>
    ))
