import { Atom } from "@effect-atom/atom-react"
import { Array, Either, ParseResult, Schema } from "effect"
import * as Draft from "./draft.ts"
import { SubmitRefusedError } from "./errors.ts"
import { noIssues } from "./issues.ts"
import { isDirty, type Tracked } from "./node.ts"
import { planOf } from "./plan.ts"
import { sentences } from "./sentences.ts"
import { derive, makeRegistry, once, type Store, storeOf } from "./store.ts"

/** A form's values as a whole, without React. */
export interface Model<A, I> {
  readonly handle: unknown
  readonly dirty: Store<boolean>
  /** Shows every error, and notes what each field holds, until `settle` says what became of it. */
  readonly send: () => Either.Either<A, SubmitRefusedError>
  readonly settle: (outcome: "commit" | "rollBack") => void
  readonly rebase: (record: A) => void
  readonly reset: (to?: I) => void
}

const refuse = (messages: ReadonlyArray<string>) =>
  new SubmitRefusedError({ message: Array.dedupe(messages).join(" ") })

export const makeModel = <A, I>(schema: Schema.Schema<A, I>, initial: I): Model<A, I> => {
  const registry = makeRegistry()
  const now = once(registry)
  const root = planOf(schema).build({ registry, issues: noIssues }, initial)
  const dirty = derive((get) => isDirty(root, get))

  // Rows can be removed, and members switched, while a submit runs.
  const sent = new Set<Tracked>()

  const mark = () =>
    root.cells(now).forEach((cell) => {
      sent.add(cell)
      cell.update(Draft.send)
    })

  const settle: Model<A, I>["settle"] = (outcome) => {
    Atom.batch(() => sent.forEach((cell) => cell.update(Draft[outcome])))
    sent.clear()
  }

  const decode = () =>
    ParseResult.decodeUnknownEither(schema)(root.read(now)).pipe(
      Either.mapLeft((issue) => refuse(sentences(issue).map(({ message }) => message))),
    )

  return {
    handle: root.handle,
    dirty: storeOf(registry, dirty),
    settle,
    send: () => {
      Atom.batch(mark)
      const errors = Array.filterMap(root.cells(now), (cell) => cell.status(now).error)
      return Array.match(errors, { onEmpty: decode, onNonEmpty: (all) => Either.left(refuse(all)) })
    },
    rebase: (record) => {
      root.rebase(Schema.encodeSync(schema)(record))
    },
    reset: (to) => {
      Array.fromNullable(to).forEach((value) => {
        root.write(value)
        root.cells(now).forEach((cell) => cell.update((draft) => Draft.make(draft.value)))
      })
      root.reset()
    },
  }
}
