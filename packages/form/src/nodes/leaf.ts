import {
  Array,
  Boolean,
  Effect,
  Either,
  Equal,
  MutableRef,
  Option,
  ParseResult,
  Schema,
  type SchemaAST,
} from "effect"
import { type Cell, controlsOf, makeCell } from "./cell.ts"
import * as State from "./cell-state.ts"
import type { Format } from "../schema/formats.ts"
import type { Field, FieldState } from "./handles.ts"
import {
  current,
  type Issues,
  type Node,
  type Place,
  type Plan,
  register,
  type View,
} from "./node.ts"
import { say, sentences } from "../schema/sentences.ts"
import { derive, type Get, once, storeOf } from "./store.ts"
import { conflictIn, keepMineIn } from "./merge-as-one.ts"

interface Leaf extends Node {
  readonly handle: Field<unknown>
  readonly cell: Cell<unknown>
}

interface LeafPlan extends Plan {
  readonly build: (place: Place, initial: unknown) => Leaf
}

// No schema takes it, so no rule of a group runs on a number that couldn't be read.
const unreadable = Symbol("unreadable")

/** The server stores "2,50" as 2.5. When that comes back, it is nobody's change. */
const asStored = ({ ast, check }: Plan, held: unknown) =>
  check(held).pipe(
    Either.flatMap(ParseResult.encodeUnknownEither(Schema.make(ast))),
    Either.getOrElse(() => held),
  )

type Shown = FieldState<unknown, unknown>

// Not by what is decoded: a schema that is made in each render would give a new object each time,
// and the form would never rest.
const sameState = (a: Shown, b: Shown) =>
  a.value === b.value &&
  a.dirty === b.dirty &&
  a.touched === b.touched &&
  Option.isSome(a.decoded) === Option.isSome(b.decoded) &&
  Equal.equals(a.error, b.error) &&
  Equal.equals(a.conflict, b.conflict) &&
  Equal.equals(a.whole, b.whole)

const buildLeaf = (place: Place, initial: unknown, format: Format, secret: boolean): Leaf => {
  const { registry, plan, whole } = place
  const now = once(registry)
  const concealed = MutableRef.make(secret)

  const read = (get: Get, { side, secrets }: View = current): unknown =>
    Boolean.match(concealed.current && !secrets, {
      onTrue: () => undefined,
      onFalse: () => get(cell.state)[side],
    })
  const issues: Issues = (get) =>
    Either.getOrElse(Either.flip(plan(get).check(read(get))), () => place.issues(get))
  const same = (a: unknown, b: unknown) =>
    a === b || asStored(plan(now), a) === asStored(plan(now), b)
  const cell = makeCell({ registry, issues }, initial, { equals: Object.is, same })

  const last = MutableRef.make<Shown | undefined>(undefined)
  const state = derive((get): Shown => {
    const [value, status] = [read(get), cell.status(get)]
    const decoded = Either.getRight(plan(get).check(value))
    const next = { ...status, ...conflictIn(whole, cell, status, get), value, decoded }
    last.current = Option.fromNullable(last.current).pipe(
      Option.filter((before) => sameState(before, next)),
      Option.getOrElse(() => next),
    )
    return last.current
  })

  const write = (value: unknown) => cell.update((state) => State.edit(state, value))
  const reset = () => cell.update(State.reset)
  const scope = (): Node => Option.match(whole, { onNone: () => self, onSome: (group) => group() })

  const self: Leaf = register(place, {
    read,
    write,
    reset,
    cells: () => Array.of(cell),
    cell,
    rebase: (theirs) => cell.rebase(theirs, false),
    handle: {
      ...controlsOf(cell),
      state: storeOf(registry, state),
      optional: format.optional && Either.isRight(plan(now).check(format.blank)),
      fromText: (text) => plan(now).fromText?.(text),
      get: () => read(now),
      set: (value) => write(value ?? format.hold(null)),
      keepMine: () => keepMineIn(scope(), now),
      takeTheirs: () => scope().reset(),
      conceal: () => void MutableRef.set(concealed, true),
      delaySubmit: (ready) => cell.update((state) => ({ ...state, ready })),
      setCheckError: (objection, again = Effect.void) =>
        cell.update((state) => ({
          ...state,
          checkError: Option.map(objection, (message) => ({ message, again })),
        })),
    },
  })
  return self
}

export const leafPlan = (ast: SchemaAST.AST, format: Format, secret: boolean): LeafPlan => {
  const decode = ParseResult.decodeUnknownEither(Schema.make(ast))
  return {
    ast,
    shape: format.name,
    parts: {},
    blank: format.blank,
    hold: format.hold,
    fromText: format.fromText,
    encode: (held) => Either.getOrElse(format.read(held), () => unreadable),
    check: (held) =>
      Either.flatMap(Either.mapLeft(format.read(held), say), (encoded) =>
        Either.mapLeft(decode(encoded), sentences),
      ),
    build: (place, initial) => buildLeaf(place, initial, format, secret || format.name === "file"),
  }
}
