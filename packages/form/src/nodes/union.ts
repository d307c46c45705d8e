import { Array, Boolean, Either, Option, Predicate, Record, Schema, type SchemaAST } from "effect"
import { constVoid } from "effect/Function"
import { hasRules } from "../schema/ast.ts"
import * as State from "./cell-state.ts"
import { choice } from "../schema/formats.ts"
import { shapeOf } from "./group.ts"
import { type Field, members } from "./handles.ts"
import { checkBranch, claimed, withOwnIssues } from "./issues.ts"
import { leafPlan } from "./leaf.ts"
import {
  current,
  isDirty,
  type Issues,
  type Node,
  type Place,
  placeOfPart,
  type Plan,
  register,
} from "./node.ts"
import { type Get, once } from "./store.ts"

/** How one field picks among members: a union's `kind`, or an optional group's `present`. */
interface Picker {
  readonly name: string
  /** What that field holds for this value. As text, it is the name of the member. */
  readonly kindOf: (value: unknown) => string | boolean | null
  readonly handle: (kind: Field<unknown>, members: Record<string, unknown>) => object
}

export const byTag = (parts: Plan["parts"]): Picker => ({
  name: "union",
  kindOf: (value) => Record.keys(parts).find((tag) => Predicate.isTagged(value, tag)) ?? null,
  handle: (kind, handles) => ({ kind, [members]: handles }),
})

export const byPresence: Picker = {
  name: "optional",
  kindOf: Predicate.isNotNullable,
  handle: (present, handles) => ({ present, fields: handles.true }),
}

const Kind = Schema.Union(Schema.String, Schema.Boolean, Schema.Null)

interface Members {
  readonly parts: Plan["parts"]
  readonly picker: Picker
  readonly absence: Option.Option<null | undefined>
  readonly unchosen: boolean
}

/** Every member has its own nodes for the life of the form, so switching back finds its text. */
const buildUnion = (
  place: Place,
  initial: unknown,
  ruled: boolean,
  { parts, picker, absence }: Members,
) => {
  const now = once(place.registry)
  const { kindOf } = picker
  const named = (name: unknown) => Record.get(nodes, String(name))
  const active = (get: Get, view = current) => named(kind.read(get, view))
  const read: Node["read"] = (get, view) =>
    Option.match(active(get, view), { onNone: () => null, onSome: (node) => node.read(get, view) })

  const issues = withOwnIssues(place, ruled, read)
  const inMember: Issues = (get) => issues(get).filter(({ path }) => path.length > 0)
  const onKind = claimed(issues, Predicate.isUndefined)

  const optional = Option.isSome(absence) && Either.isRight(place.plan(now).check(null))
  const kindPlan = leafPlan(Kind.ast, { ...choice(null, []), optional }, false)
  const kind = kindPlan.build({ ...place, plan: () => kindPlan, issues: onKind }, kindOf(initial))
  const nodes: Record.ReadonlyRecord<string, Node> = Record.map(parts, (part, name) =>
    part.build(
      placeOfPart(place, name, part, inMember),
      Boolean.match(String(kindOf(initial)) === name, {
        onTrue: () => initial,
        onFalse: () => part.blank,
      }),
    ),
  )

  const write = (value: unknown) => {
    kind.write(kindOf(value))
    Option.match(active(now), { onNone: constVoid, onSome: (node) => node.write(value) })
  }

  const rebase = (theirs: unknown) => {
    const editedBelow = Option.exists(active(now), (node) => isDirty(node, now))
    const switched = kind.cell.rebase(kindOf(theirs), editedBelow)
    const changed = Option.exists(named(kindOf(theirs)), (node) => node.rebase(theirs))
    // Saving another member would drop what they changed in this one.
    kind.cell.update((state) => State.dispute(state, changed && state.value !== kindOf(theirs)))
    return switched || changed
  }

  return register(place, {
    handle: {
      ...picker.handle(
        kind.handle,
        Record.map(nodes, ({ handle }) => handle),
      ),
      get: () => read(now),
      set: (value: unknown) => write(place.plan(now).hold(value ?? null)),
    },
    read,
    write,
    rebase,
    reset: () => [kind, ...Record.values(nodes)].forEach((node) => node.reset()),
    cells: (get) => [kind, ...Array.fromOption(active(get))].flatMap((node) => node.cells(get)),
  })
}

export const unionPlan = (ast: SchemaAST.AST, all: Members): Plan => {
  const { parts, picker, absence, unchosen } = all
  const ruled = unchosen || hasRules(ast)
  const byMember = (step: "hold" | "encode", otherwise: () => unknown) => (value: unknown) =>
    Option.match(Record.get(parts, String(picker.kindOf(value))), {
      onNone: otherwise,
      onSome: (part) => part[step](value),
    })
  const blank = Boolean.match(unchosen || Option.isSome(absence), {
    onTrue: () => null,
    onFalse: () => Record.values(parts)[0]?.blank,
  })
  const encode = byMember("encode", () => Option.getOrNull(absence))
  return {
    ast,
    parts,
    blank,
    encode,
    shape: shapeOf(picker.name, ruled, parts),
    hold: byMember("hold", () => blank),
    check: checkBranch(ast, encode),
    build: (place, initial) => buildUnion(place, initial, ruled, all),
  }
}
