import { Match, Option } from "effect"
import { constVoid } from "effect/Function"
import { useEffect, useLayoutEffect, useMemo, useState } from "react"
import { type Snapshot, fitTo } from "../nodes/snapshot.ts"
import { makeModel, type Model } from "../nodes/model.ts"
import type { Plan } from "../nodes/node.ts"
import { planOf } from "../nodes/plan.ts"
import { loadDraft, storeDraft } from "./drafts.ts"
import { makeSubmission, type Submission } from "./submission.ts"

export interface Source {
  readonly id: string
  readonly draftKey: Option.Option<string>
  /** The encoded value to start from. */
  readonly initial: (plan: Plan) => unknown
}

interface Opened<T, A, E> {
  readonly id: string
  readonly shape: string
  readonly restored: boolean
  readonly model: Model<T>
  readonly submission: Submission<T, A, E>
}

const open = <T, A, E>(
  plan: Plan,
  source: Source,
  earlier: Option.Option<Snapshot>,
): Opened<T, A, E> => {
  const initial = plan.hold(source.initial(plan))
  const model = makeModel<T>(
    plan,
    Option.match(earlier, {
      onNone: () => ({ saved: initial, value: initial }),
      onSome: (snapshot) => fitTo(plan, snapshot, initial),
    }),
  )
  const restored = Option.isSome(earlier) && model.dirty.get()
  return { id: source.id, shape: plan.shape, restored, model, submission: makeSubmission(model) }
}

const keepDraft = (key: string, { unsaved }: Pick<Model<unknown>, "unsaved">) => {
  storeDraft(key, unsaved.get())
  return unsaved.subscribe((draft) => storeDraft(key, draft))
}

/**
 * Keeps one model for as long as the record and the schema's shape stay. New rules are taken in
 * place. For a new shape, as when a field is added, the typed text moves to a new model.
 */
export const useModel = <T, A, E>(schema: Pick<Plan, "ast">, source: Source): Opened<T, A, E> => {
  const plan = useMemo(() => planOf(schema), [schema])
  const start = () => open<T, A, E>(plan, source, Option.flatMap(source.draftKey, loadDraft))
  const [held, hold] = useState(start)
  const replace = (next: Opened<T, A, E>) => {
    hold(next)
    return next
  }
  const opened = Match.value({
    sameId: held.id === source.id,
    sameShape: held.shape === plan.shape,
  }).pipe(
    Match.when({ sameId: false }, () => replace(start())),
    Match.when({ sameShape: false }, () =>
      replace({
        ...open(plan, source, Option.some(held.model.snapshot())),
        restored: held.restored,
      }),
    ),
    Match.orElse(() => held),
  )

  const { model } = opened
  useLayoutEffect(() => model.adopt(plan), [model, plan])

  const draftKey = Option.getOrNull(source.draftKey)
  useEffect(
    () =>
      Option.match(Option.fromNullable(draftKey), {
        onNone: () => constVoid,
        onSome: (key) => keepDraft(key, model),
      }),
    [model, draftKey],
  )
  return opened
}
