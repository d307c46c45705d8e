import { expect, it, vi } from "@effect/vitest"
import { Effect } from "effect"
import { watch } from "../testing/watch.ts"
import { listenerAtom } from "./change-atoms.ts"

it.live("the listener lets go of the document and of its channel", () =>
  Effect.gen(function* () {
    const page = {
      visibilityState: "visible",
      addEventListener: vi.fn(),
      removeEventListener: vi.fn(),
    }
    vi.stubGlobal("document", page)
    const listen = vi.spyOn(BroadcastChannel.prototype, "addEventListener")
    const close = vi.spyOn(BroadcastChannel.prototype, "close")
    const called = (spy: typeof close | typeof listen) =>
      Effect.repeat(Effect.sleep("10 millis"), { until: () => spy.mock.calls.length > 0 })

    yield* watch(listenerAtom).pipe(Effect.andThen(called(listen)), Effect.scoped)
    yield* called(close)

    expect(page.addEventListener).toHaveBeenCalledOnce()
    expect(page.removeEventListener.mock.calls).toEqual(page.addEventListener.mock.calls)
  }),
)
