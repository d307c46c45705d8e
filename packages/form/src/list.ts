import {
  Array,
  Data,
  Equivalence,
  MutableRef,
  Option,
  Predicate,
  Record,
  type SchemaAST,
} from "effect"
import { makeCell } from "./cell.ts"
import * as Draft from "./draft.ts"
import type { List, Row } from "./handles.ts"
import { claimed, withOwnIssues } from "./issues.ts"
import { isDirty, type Node, type Plan } from "./node.ts"
import { derive, type Get, once, storeOf } from "./store.ts"
import { asArray } from "./unsafe.ts"

interface RowNode extends Row<unknown> {
  readonly node: Node
}

type Rows = ReadonlyArray<RowNode>

const sameRows = Array.getEquivalence(Equivalence.strict<RowNode>())

const idOf = (row: unknown) =>
  Option.liftPredicate(row, Predicate.isRecord).pipe(
    Option.flatMap(Record.get("id")),
    Option.getOrNull,
  )

/** Rows can be merged one by one when there are as many, with the same `id` where they have one. */
const linesUp = Array.getEquivalence(Equivalence.mapInput(Equivalence.strict(), idOf))

export const listPlan = (ast: SchemaAST.AST, item: Plan): Plan => ({
  blank: [],
  build: ({ registry, issues: inherited }, initial) => {
    const now = once(registry)
    const keys = MutableRef.make(0)
    const rowsOf = (get: Get): Rows => get(cell.draft).value
    const valuesOf = (rows: Rows, get: Get) => rows.map(({ node }) => node.read(get))
    const read = (get: Get) => valuesOf(rowsOf(get), get)
    const issues = withOwnIssues(inherited, ast, read)

    const makeRow = (value: unknown): RowNode => {
      const key = MutableRef.incrementAndGet(keys)
      const own = claimed(
        issues,
        (at, get) => Predicate.isNumber(at) && rowsOf(get)[at]?.key === key,
      )
      const node = item.build({ registry, issues: own }, value)
      return { key, node, fields: node.handle }
    }
    const makeRows = (values: unknown): Rows => asArray(values).map(makeRow)

    const own = claimed(issues, (at) => !Predicate.isNumber(at))
    const cell = makeCell({ registry, issues: own }, makeRows(initial), {
      equals: sameRows,
      same: sameRows,
    })
    const edit = (change: (rows: Rows) => Rows) =>
      cell.update((draft) => Draft.edit(draft, change(draft.value)))
    const write = (values: unknown) => edit(() => makeRows(values))

    const reset = () => {
      cell.update(Draft.reset)
      rowsOf(now).forEach(({ node }) => node.reset())
    }

    const rebase = (value: unknown) => {
      const theirs = asArray(value)
      const edited = isDirty(self, now)
      const { sent, saved } = now(cell.draft)
      const rows = Array.findFirst([sent, saved], (rows) => linesUp(valuesOf(rows, now), theirs))
      const changed = Option.getOrElse(rows, (): Rows => []).filter(({ node }, at) =>
        node.rebase(theirs[at]),
      )
      const replaced = cell.rebase(
        Option.getOrElse(rows, () => makeRows(theirs)),
        edited,
      )
      // Saving without a row would drop what they changed in it.
      cell.update((draft) =>
        Draft.dispute(
          draft,
          changed.some((row) => !draft.value.includes(row)),
        ),
      )
      return replaced || changed.length > 0
    }

    const state = derive((get) => {
      const status = cell.status(get)
      const conflict = Option.map(status.conflict, (rows) => valuesOf(rows, get))
      return Data.struct({ ...status, conflict, rows: rowsOf(get) })
    })

    const handle: List<unknown, unknown> = {
      state: storeOf(registry, state),
      get: () => read(now),
      set: write,
      rows: () => rowsOf(now).map(({ fields }) => fields),
      append: (value) => edit(Array.append(makeRow(value))),
      insert: (index, value) => edit((rows) => rows.toSpliced(index, 0, makeRow(value))),
      remove: (index) => edit((rows) => rows.filter((_, at) => at !== index)),
      move: (from, to) =>
        edit((rows) => {
          const [others, moved] = Array.partition(rows, (_, at) => at === from)
          return others.toSpliced(to, 0, ...moved)
        }),
      keepMine: () => cell.update(Draft.keepMine),
      takeTheirs: reset,
    }

    const cells = (get: Get) => [cell, ...rowsOf(get).flatMap(({ node }) => node.cells(get))]
    const self: Node = { handle, read, write, rebase, reset, cells }
    return self
  },
})
