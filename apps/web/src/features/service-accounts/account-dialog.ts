import type { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import type { CalendarDate } from "@app/domain/values/calendar-date"
import { Boolean } from "effect"
import { useToast } from "../../ui/toast.tsx"

export interface AccountOnDay {
  readonly account: ServiceAccount
  readonly today: CalendarDate
}

export interface AccountDialogProps extends AccountOnDay {
  readonly close: () => void
}

/** Ends a dialog that sets a day. It doesn't call a thing done whose day is still ahead. */
export const useFinishDated = (
  { today, close }: AccountDialogProps,
  messages: { readonly done: string; readonly ahead: string },
): ((day: string) => void) => {
  const toast = useToast()
  return (day) => {
    toast(
      Boolean.match(day > today, { onTrue: () => messages.ahead, onFalse: () => messages.done }),
    )
    close()
  }
}
