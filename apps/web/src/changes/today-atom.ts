import { Topic } from "@app/domain/app-changes"
import { Atom, Result } from "@effect-atom/atom-react"
import { Effect } from "effect"
import { runtime } from "../api/api.ts"
import { invalidateTopics, query } from "../api/calls.ts"

const answerAtom = query(["staff"], (api) => api.staff.today({}))

// No write announces midnight, yet any answer may depend on the day.
const midnightAtom = runtime.atom(
  Effect.fnUntraced(function* (get: Atom.Context) {
    const { endsInMillis } = yield* get.result(answerAtom)
    yield* Effect.sleep(endsInMillis)
    yield* invalidateTopics(Topic.literals)
  }),
)

/** The day in the server's `TIME_ZONE`. A page that shows it reads everything again at midnight. */
export const todayAtom = Atom.make((get) => {
  get.mount(midnightAtom)
  return Result.map(get(answerAtom), ({ day }) => day)
})
