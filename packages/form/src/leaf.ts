import {
  Array,
  Boolean,
  Data,
  Effect,
  Either,
  MutableRef,
  Option,
  ParseResult,
  Schema,
  type SchemaAST,
} from "effect"
import { type Cell, controlsOf, makeCell } from "./cell.ts"
import * as Draft from "./draft.ts"
import type { Format } from "./formats.ts"
import type { Field } from "./handles.ts"
import type { Issues } from "./issues.ts"
import { current, type Node, type Place, type Plan, register, type View } from "./node.ts"
import { say, sentences } from "./sentences.ts"
import { derive, type Get, once, storeOf } from "./store.ts"
import { conflictIn, keepMineIn } from "./whole.ts"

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

const buildLeaf = (place: Place, initial: unknown, format: Format, secret: boolean): Leaf => {
  const { registry, plan, whole } = place
  const now = once(registry)
  const concealed = MutableRef.make(secret)

  const read = (get: Get, { side, secrets }: View = current): unknown =>
    Boolean.match(concealed.current && !secrets, {
      onTrue: () => undefined,
      onFalse: () => get(cell.draft)[side],
    })
  const issues: Issues = (get) =>
    Either.getOrElse(Either.flip(plan(get).check(read(get))), () => place.issues(get))
  const same = (a: unknown, b: unknown) =>
    a === b || asStored(plan(now), a) === asStored(plan(now), b)
  const cell = makeCell({ registry, issues }, initial, { equals: Object.is, same })

  // A schema that is made in each render would decode to a new object each time, and so never rest.
  const last = MutableRef.make({ value: initial, decoded: Option.none<unknown>() })
  const decode = (get: Get) => {
    const value = read(get)
    const decoded = Either.getRight(plan(get).check(value))
    return MutableRef.updateAndGet(last, (before) =>
      Boolean.match(
        before.value === value && Option.isSome(before.decoded) && Option.isSome(decoded),
        {
          onTrue: () => before,
          onFalse: () => ({ value, decoded }),
        },
      ),
    )
  }

  const state = derive((get) => {
    const status = cell.status(get)
    return Data.struct({ ...status, ...decode(get), ...conflictIn(whole, cell, status, get) })
  })

  const write = (value: unknown) => cell.update((draft) => Draft.edit(draft, value))
  const reset = () => cell.update(Draft.reset)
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
      setCheckError: (objection, again = Effect.void) =>
        cell.update((draft) => ({
          ...draft,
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
