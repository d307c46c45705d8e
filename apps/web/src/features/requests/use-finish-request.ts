import type { Request, RequestId } from "@app/domain/features/requests/request"
import { useAtomSet } from "@effect-atom/atom-react"
import { Exit } from "effect"
import { runtime } from "../../api/api.ts"
import { call } from "../../api/calls.ts"
import { useFinish } from "../../editing/use-finish.ts"

const readAtom = runtime.fn((id: RequestId) => call((api) => api.request.get({ id })))

/** Goes on to the saved request's page, unless the save has hidden it from this member. */
export const useFinishRequest = (message: string): ((saved: Request) => void) => {
  const finish = useFinish(message)
  const read = useAtomSet(readAtom, { mode: "promiseExit" })
  return ({ id }) =>
    void read(id).then(
      Exit.match({
        onSuccess: () => finish({ to: "/requests/$id", params: { id } }),
        onFailure: () => finish({ to: "/requests" }),
      }),
    )
}
