import { Array, Boolean, Data, Equivalence, MutableRef, Option, Predicate } from "effect"
import { controlsOf, makeCell } from "./cell.ts"
import * as State from "./cell-state.ts"
import type { List, Row } from "./handles.ts"
import { claimed, withOwnIssues } from "./issues.ts"
import {
  anyMoved,
  linesUp,
  mergeSets,
  sameOptions,
  storedAlike,
  type Values,
} from "./list-merge.ts"
import {
  current,
  isDirty,
  type Node,
  type Place,
  placeOfPart,
  type Plan,
  register,
} from "./node.ts"
import { derive, type Get, once, storeOf } from "./store.ts"
import { asRowKey } from "../unsafe.ts"

interface RowNode extends Row<unknown> {
  readonly node: Node
}

type Rows = ReadonlyArray<RowNode>

const isValues = (value: unknown): value is Values => Array.isArray(value)

export const rowsIn = (value: unknown): Values =>
  Option.getOrElse(Option.liftPredicate(value, isValues), () => [])

const sameRows = Array.getEquivalence(Equivalence.strict<RowNode>())

interface Traits {
  readonly row: Plan
  readonly ruled: boolean
  /** Options and IDs have no order. Options merge as one value, and IDs one by one. */
  readonly of: "rows" | "options" | "ids"
}

export const buildList = (place: Place, initial: unknown, traits: Traits): Node => {
  const { registry } = place
  const now = once(registry)
  const keys = MutableRef.make(0)
  const rowsOf = (get: Get): Rows => get(cell.state).value
  const valuesOf = (rows: Rows, get: Get) => rows.map(({ node }) => node.read(get))
  const read = (get: Get, view = current): Values =>
    get(cell.state)[view.side].map(({ node }) => node.read(get, view))
  const issues = withOwnIssues(place, traits.ruled, read)

  const makeRow = (value: unknown): RowNode => {
    const key = asRowKey(MutableRef.incrementAndGet(keys))
    const own = claimed(issues, (at, get) => Predicate.isNumber(at) && rowsOf(get)[at]?.key === key)
    const node = traits.row.build(placeOfPart(place, "row", traits.row, own), value)
    return { key, node, fields: node.handle }
  }
  const newRow = (value: unknown) => makeRow(traits.row.hold(value))

  const own = claimed(issues, (at) => !Predicate.isNumber(at))
  const cell = makeCell<Rows>({ registry, issues: own }, rowsIn(initial).map(makeRow), {
    equals: sameRows,
    same: sameRows,
  })
  const edit = (change: (rows: Rows) => Rows) =>
    cell.update((state) => State.edit(state, change(state.value)))

  /** The first of these versions of the list that fits `values`. */
  const matching = (versions: ReadonlyArray<Rows>, values: Values, fits: typeof linesUp) =>
    Array.findFirst(versions, (rows) => fits(valuesOf(rows, now), values))

  const writeRows = (values: Values) =>
    matching([rowsOf(now)], values, linesUp).pipe(
      Option.filter(() => !anyMoved(traits.row, read(now), values)),
      Option.match({
        onSome: (rows) => rows.forEach(({ node }, at) => node.write(values[at])),
        onNone: () => edit(() => values.map(makeRow)),
      }),
    )

  const writeOptions = (values: Values) => {
    const { saved, sent, value } = now(cell.state)
    const known = matching([saved, sent, value], values, sameOptions)
    edit(() => Option.getOrElse(known, () => values.map(makeRow)))
  }

  const write = (value: unknown) =>
    ({ rows: writeRows, options: writeOptions, ids: writeOptions })[traits.of](rowsIn(value))

  const toggle = (text: string) => {
    const [others, same] = Array.partition(read(now), (value) => String(value) === text)
    Array.match(same, {
      onEmpty: () => writeOptions([...others, place.plan(now).parts.row?.fromText?.(text)]),
      onNonEmpty: () => writeOptions(others),
    })
  }

  const reset = () => {
    cell.update(State.reset)
    rowsOf(now).forEach(({ node }) => node.reset())
  }

  const mergeRows = (theirs: Values) => {
    const edited = isDirty(self, now)
    const { sent, saved, value } = now(cell.state)
    const before = read(now, { side: "saved", secrets: true })
    // Rows that hold just what is here are our own save, whose reply is late or lost.
    const rows = Option.orElse(matching([sent, value], theirs, storedAlike(traits.row)), () =>
      Option.filter(
        matching([sent, saved], theirs, linesUp),
        () => !edited || !anyMoved(traits.row, before, theirs),
      ),
    )
    const changed = Option.getOrElse(rows, (): Rows => []).filter(({ node }, at) =>
      node.rebase(theirs[at]),
    )
    const replaced = cell.rebase(
      Option.getOrElse(rows, () => theirs.map(makeRow)),
      edited,
    )
    // Saving without a row would drop what they changed in it.
    const dropped = changed.some((row) => !rowsOf(now).includes(row))
    cell.update((state) => State.dispute(state, dropped))
    return replaced || changed.length > 0
  }

  /** Options that were ticked or unticked here are one value, with no rows to line up. */
  const mergeOptions = (theirs: Values) => {
    const { saved, sent, value } = now(cell.state)
    const rows = matching([saved, sent, value], theirs, sameOptions)
    return cell.rebase(
      Option.getOrElse(rows, () => theirs.map(makeRow)),
      true,
    )
  }

  const mergeIds = (theirs: Values) => {
    const { saved, sent } = now(cell.state)
    const base = Option.getOrElse(matching([sent], theirs, sameOptions), () => saved)
    const merged = mergeSets(valuesOf(base, now), read(now), theirs)
    const changed = mergeOptions(theirs)
    cell.update(State.keepMine)
    writeOptions(merged)
    return changed
  }

  const rebase = (value: unknown) =>
    Boolean.match(now(cell.dirty), {
      onTrue: () => ({ rows: mergeRows, options: mergeOptions, ids: mergeIds })[traits.of],
      onFalse: () => mergeRows,
    })(rowsIn(value))

  // Apart from `state`, whose new arrays would count as a change each time that the rules do.
  const status = derive((get) => Data.struct(cell.status(get)))
  const state = derive((get) => {
    const conflict = Option.map(get(status).conflict, (rows) => valuesOf(rows, get))
    return Data.struct({ ...get(status), conflict, rows: rowsOf(get) })
  })

  const handle: List<unknown, unknown> = {
    ...controlsOf(cell),
    state: storeOf(registry, state),
    values: storeOf(registry, derive(read)),
    get: () => read(now),
    set: (values) => edit(() => values.map(newRow)),
    rows: () => rowsOf(now).map(({ fields }) => fields),
    append: (value) => edit(Array.append(newRow(value))),
    appendBlank: () => edit(Array.append(makeRow(traits.row.blank))),
    insert: (index, value) => edit((rows) => rows.toSpliced(index, 0, newRow(value))),
    remove: (index) => edit((rows) => rows.filter((_, at) => at !== index)),
    move: (from, to) =>
      edit((rows) => {
        const [others, moved] = Array.partition(rows, (_, at) => at === from)
        return others.toSpliced(to, 0, ...moved)
      }),
    toggle,
    takeTheirs: reset,
  }

  const cells = (get: Get) => [cell, ...rowsOf(get).flatMap(({ node }) => node.cells(get))]
  const self: Node = register(place, { handle, read, write, rebase, reset, cells })
  return self
}
