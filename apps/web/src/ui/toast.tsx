import { Atom, useAtomSet, useAtomValue } from "@effect-atom/atom-react"
import { Effect } from "effect"
import { CircleCheck } from "lucide-react"
import type { ReactNode } from "react"
import { Show } from "./show.tsx"

const messageAtom = Atom.keepAlive(Atom.make(""))

// A newer message interrupts the wait of the one before it.
const toastAtom = Atom.keepAlive(
  Atom.fn((message: string) =>
    Atom.set(messageAtom, message).pipe(
      Effect.andThen(Effect.sleep("5 seconds")),
      Effect.andThen(Atom.set(messageAtom, "")),
    ),
  ),
)

/** Confirms what has just been done, across a change of page. */
export const useToast = (): ((message: string) => void) => useAtomSet(toastAtom)

export const Toast = (): ReactNode => {
  const message = useAtomValue(messageAtom)
  return (
    <div
      role="status"
      className="pointer-events-none fixed inset-x-4 bottom-6 z-20 flex justify-center"
    >
      <Show when={message !== ""}>
        <p className="flex items-center gap-2 rounded-lg bg-ink px-4 py-2.5 font-medium text-canvas shadow-lg">
          <CircleCheck />
          {message}
        </p>
      </Show>
    </div>
  )
}
