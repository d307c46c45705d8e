import { Atom } from "@effect-atom/atom-react"
import { Array, Boolean, Effect, Either, Option, ParseResult, Schema } from "effect"
import { constVoid } from "effect/Function"
import { v4 } from "uuid"
import * as State from "./cell-state.ts"
import { SubmitRefusedError } from "../errors.ts"
import type { Handles } from "./handles.ts"
import { noIssues } from "./issues.ts"
import { encodeSaved } from "../schema/encode-saved.ts"
import { conflictsIn, reopenConflicts, type Snapshot } from "./snapshot.ts"
import { cellsIn, isDirty, type Plan, type Tracked } from "./node.ts"
import { sentences } from "../schema/sentences.ts"
import { derive, type Get, makeRegistry, once, type Store, storeOf } from "./store.ts"

/** A form's values as a whole, without React. */
export interface Model<A> {
  readonly handle: unknown
  readonly dirty: Store<boolean>
  readonly newId: Store<string>
  /** What may be stored of an unsaved form. */
  readonly unsaved: Store<Option.Option<Snapshot>>
  /** All that it holds, for a form that takes its place. */
  readonly snapshot: () => Snapshot
  /** Takes the rules of another plan of the same shape. */
  readonly adopt: (plan: Plan) => void
  /** Waits for inputs that are at work, and asks the checks that object once more. */
  readonly prepare: Effect.Effect<void>
  readonly validate: (part: Handles) => Option.Option<SubmitRefusedError>
  /** Shows every error, and notes what each field holds, until `settle` says what became of it. */
  readonly send: () => Either.Either<A, SubmitRefusedError>
  readonly settle: (outcome: "commit" | "rollBack") => void
  readonly rebase: (record: A) => void
  readonly reset: (to?: unknown) => void
}

const refuse = (messages: ReadonlyArray<string>) =>
  new SubmitRefusedError({ message: Array.dedupe(messages).join(" ") })

export const makeModel = <A>(first: Plan, start: Snapshot): Model<A> => {
  const { saved, value, conflicts = [] } = start
  const registry = makeRegistry()
  const now = once(registry)
  const plan = Atom.make(first)
  const root = first.build(
    { registry, plan: (get) => get(plan), issues: noIssues, whole: Option.none() },
    saved,
  )
  Boolean.match(value === saved, { onTrue: constVoid, onFalse: () => root.write(value) })
  reopenConflicts(root.cells(now), conflicts, now)
  const dirty = derive((get) => isDirty(root, get))
  const newId = Atom.make(start.sentAs ?? v4())
  const sentAs = Atom.make(start.sentAs)

  const remember = (get: Get, secrets: boolean): Snapshot => ({
    saved: root.read(get, { side: "saved", secrets }),
    value: root.read(get, { side: "value", secrets }),
    conflicts: conflictsIn(root.cells(get), get),
    sentAs: get(sentAs),
  })
  const unsaved = derive((get) =>
    Boolean.match(get(dirty) || get(sentAs) !== undefined, {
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
    updateAll(root.cells(now), (state) => State.make(state.value))
  }

  return {
    handle: root.handle,
    dirty: storeOf(registry, dirty),
    newId: storeOf(registry, newId),
    unsaved: storeOf(registry, unsaved),
    snapshot: () => remember(now, true),
    adopt: (next) => registry.set(plan, next),
    prepare: Effect.gen(function* () {
      for (const cell of root.cells(now)) yield* cell.now().ready
      const objections = Array.filterMap(root.cells(now), (cell) => cell.now().checkError)
      for (const { again } of objections) yield* again
    }),
    validate: (part) => {
      updateAll(cellsIn(part), State.blur)
      return problemIn(cellsIn(part))
    },
    send: () => {
      const cells = root.cells(now)
      cells.forEach((cell) => sent.add(cell))
      updateAll(cells, State.send)
      const decoded = Option.match(problemIn(cells), { onNone: decode, onSome: Either.left })
      Either.match(decoded, { onLeft: constVoid, onRight: () => registry.set(sentAs, now(newId)) })
      return decoded
    },
    settle: (outcome) => {
      updateAll(sent, State[outcome])
      sent.clear()
      registry.update(sentAs, (id) => ({ commit: undefined, rollBack: id })[outcome])
    },
    rebase: (record) => {
      const { ast, hold } = now(plan)
      root.rebase(hold(encodeSaved(ast, record)))
      // A saved value that today's rules refuse shows its error at once.
      const broken = root
        .cells(now)
        .filter((cell) => !now(cell.dirty) && cell.issues(now).length > 0)
      updateAll(broken, State.reveal)
    },
    reset: (to) => {
      Option.match(Option.fromNullable(to), {
        onNone: constVoid,
        onSome: (encoded) => startFrom(now(plan).hold(encoded)),
      })
      root.reset()
      registry.set(sentAs, undefined)
      registry.set(newId, v4())
    },
  }
}
