import { Atom } from "@effect-atom/atom-react"
import { Array, Boolean, Effect, Either, Option, ParseResult, Schema } from "effect"
import { constVoid } from "effect/Function"
import * as Draft from "./draft.ts"
import { SubmitRefusedError } from "./errors.ts"
import type { Handles } from "./handles.ts"
import { noIssues } from "./issues.ts"
import { encodeSaved } from "./lenient.ts"
import type { Memory } from "./memory.ts"
import { cellsIn, isDirty, type Plan, type Tracked } from "./node.ts"
import { sentences } from "./sentences.ts"
import { derive, type Get, makeRegistry, once, type Store, storeOf } from "./store.ts"

/** A form's values as a whole, without React. */
export interface Model<A> {
  readonly handle: unknown
  readonly dirty: Store<boolean>
  /** What may be stored of an unsaved form. */
  readonly unsaved: Store<Option.Option<Memory>>
  /** All that it holds, for a form that takes its place. */
  readonly memory: () => Memory
  /** Takes the rules of another plan of the same shape. */
  readonly adopt: (plan: Plan) => void
  /** Runs the checks that object once more, since their cause may be gone. */
  readonly checkAgain: Effect.Effect<void>
  readonly validate: (part: Handles) => Option.Option<SubmitRefusedError>
  /** Shows every error, and notes what each field holds, until `settle` says what became of it. */
  readonly send: () => Either.Either<A, SubmitRefusedError>
  readonly settle: (outcome: "commit" | "rollBack") => void
  readonly rebase: (record: A) => void
  readonly reset: (to?: unknown) => void
}

const refuse = (messages: ReadonlyArray<string>) =>
  new SubmitRefusedError({ message: Array.dedupe(messages).join(" ") })

export const makeModel = <A>(first: Plan, { saved, value }: Memory): Model<A> => {
  const registry = makeRegistry()
  const now = once(registry)
  const plan = Atom.make(first)
  const root = first.build(
    { registry, plan: (get) => get(plan), issues: noIssues, whole: Option.none() },
    saved,
  )
  Boolean.match(value === saved, { onTrue: constVoid, onFalse: () => root.write(value) })
  const dirty = derive((get) => isDirty(root, get))

  const remember = (get: Get, secrets: boolean): Memory => ({
    saved: root.read(get, { side: "saved", secrets }),
    value: root.read(get, { side: "value", secrets }),
  })
  const unsaved = derive((get) =>
    Boolean.match(get(dirty), {
      onFalse: Option.none,
      onTrue: () => Option.some(remember(get, false)),
    }),
  )

  const updateAll = (cells: Iterable<Tracked>, change: Parameters<Tracked["update"]>[0]) =>
    Atom.batch(() => Array.forEach(cells, (cell) => cell.update(change)))

  const problemIn = (cells: ReadonlyArray<Tracked>) =>
    Array.match(
      Array.filterMap(cells, (cell) => cell.status(now).error),
      { onEmpty: Option.none, onNonEmpty: (errors) => Option.some(refuse(errors)) },
    )

  const decode = () => {
    const { ast, encode } = now(plan)
    return ParseResult.decodeUnknownEither(Schema.make<A>(ast))(encode(root.read(now))).pipe(
      Either.mapLeft((issue) => refuse(sentences(issue).map(({ message }) => message))),
    )
  }

  // Rows can be removed, and members switched, while a submit runs.
  const sent = new Set<Tracked>()

  const startFrom = (held: unknown) => {
    root.write(held)
    updateAll(root.cells(now), (draft) => Draft.make(draft.value))
  }

  return {
    handle: root.handle,
    dirty: storeOf(registry, dirty),
    unsaved: storeOf(registry, unsaved),
    memory: () => remember(now, true),
    adopt: (next) => registry.set(plan, next),
    checkAgain: Effect.suspend(() =>
      Effect.forEach(
        Array.filterMap(root.cells(now), (cell) => cell.now().checkError),
        ({ again }) => again,
        { discard: true },
      ),
    ),
    validate: (part) => {
      updateAll(cellsIn(part), Draft.blur)
      return problemIn(cellsIn(part))
    },
    send: () => {
      const cells = root.cells(now)
      cells.forEach((cell) => sent.add(cell))
      updateAll(cells, Draft.send)
      return Option.match(problemIn(cells), { onNone: decode, onSome: Either.left })
    },
    settle: (outcome) => {
      updateAll(sent, Draft[outcome])
      sent.clear()
    },
    rebase: (record) => {
      const { ast, hold } = now(plan)
      root.rebase(hold(encodeSaved(ast, record)))
      // A saved value that today's rules refuse shows its error at once.
      const broken = root
        .cells(now)
        .filter((cell) => !now(cell.dirty) && cell.issues(now).length > 0)
      updateAll(broken, Draft.reveal)
    },
    reset: (to) => {
      Option.match(Option.fromNullable(to), {
        onNone: constVoid,
        onSome: (encoded) => startFrom(now(plan).hold(encoded)),
      })
      root.reset()
    },
  }
}
