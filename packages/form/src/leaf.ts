import { Data, Either, ParseResult, Schema, type SchemaAST } from "effect"
import { type Cell, makeCell } from "./cell.ts"
import * as Draft from "./draft.ts"
import type { Field } from "./handles.ts"
import type { Issues } from "./issues.ts"
import type { Node, Place, Plan } from "./node.ts"
import { sentences } from "./sentences.ts"
import { derive, type Get, once, storeOf } from "./store.ts"

interface Leaf extends Node {
  readonly handle: Field<unknown>
  readonly cell: Cell<unknown>
}

interface LeafPlan extends Plan {
  readonly build: (place: Place, initial: unknown) => Leaf
}

export const leafPlan = (ast: SchemaAST.AST, blank: unknown): LeafPlan => {
  const schema = Schema.make<unknown, unknown>(ast)
  const decode = ParseResult.decodeUnknownEither(schema)

  // The server stores "2,50" as 2.5. When that comes back, it is nobody's change.
  const normalize = (value: unknown) =>
    decode(value).pipe(
      Either.flatMap(ParseResult.encodeEither(schema)),
      Either.getOrElse(() => value),
    )
  const same = (a: unknown, b: unknown) => a === b || normalize(a) === normalize(b)

  const build = ({ registry, issues: inherited }: Place, initial: unknown): Leaf => {
    const read = (get: Get): unknown => get(cell.draft).value
    const issues: Issues = (get) =>
      Either.match(decode(read(get)), { onLeft: sentences, onRight: () => inherited(get) })
    const cell = makeCell({ registry, issues }, initial, { equals: Object.is, same })

    const state = derive((get) => {
      const value = read(get)
      return Data.struct({ ...cell.status(get), value, decoded: Either.getRight(decode(value)) })
    })

    const write = (value: unknown) => cell.update((draft) => Draft.edit(draft, value))
    const reset = () => cell.update(Draft.reset)

    return {
      read,
      write,
      reset,
      cells: () => [cell],
      cell,
      rebase: (theirs) => cell.rebase(theirs, false),
      handle: {
        state: storeOf(registry, state),
        get: () => read(once(registry)),
        set: write,
        blur: () => cell.update(Draft.blur),
        keepMine: () => cell.update(Draft.keepMine),
        takeTheirs: reset,
        setServerError: (message) => cell.update((draft) => Draft.reject(draft, message)),
        setCheckError: (checkError) => cell.update((draft) => ({ ...draft, checkError })),
      },
    }
  }

  return { blank, build }
}
