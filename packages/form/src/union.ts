import { Predicate, Record, Schema, type SchemaAST } from "effect"
import * as Draft from "./draft.ts"
import { members, type Union } from "./handles.ts"
import { claimed, type Issues, withOwnIssues } from "./issues.ts"
import { leafPlan } from "./leaf.ts"
import { isDirty, type Node, type Plan } from "./node.ts"
import { type Get, once } from "./store.ts"

const kindPlan = leafPlan(Schema.NullOr(Schema.String).ast, null)

/** Every member has its own nodes for the life of the form, so switching back finds its text. */
export const unionPlan = (
  ast: SchemaAST.AST,
  plans: Record.ReadonlyRecord<string, Plan>,
  blank: unknown,
): Plan => ({
  blank,
  build: ({ registry, issues: inherited }, initial) => {
    const now = once(registry)
    const kindOf = (value: unknown) =>
      Record.keys(plans).find((tag) => Predicate.isTagged(value, tag)) ?? null
    const named = (name: unknown): ReadonlyArray<Node> =>
      Record.values(Record.filter(nodes, (_, tag) => tag === name))
    const active = (get: Get) => named(kind.read(get))
    const read = (get: Get): unknown => active(get)[0]?.read(get) ?? null

    const issues = withOwnIssues(inherited, ast, read)
    const inMember: Issues = (get) => issues(get).filter(({ path }) => path.length > 0)
    const onKind = claimed(issues, Predicate.isUndefined)

    const kind = kindPlan.build({ registry, issues: onKind }, kindOf(initial))
    const nodes: Record.ReadonlyRecord<string, Node> = Record.map(plans, (plan, tag) =>
      plan.build(
        { registry, issues: inMember },
        [initial].find((value) => kindOf(value) === tag) ?? plan.blank,
      ),
    )

    const write = (value: unknown) => {
      kind.write(kindOf(value))
      active(now).forEach((node) => node.write(value))
    }

    const rebase = (theirs: unknown) => {
      const editedBelow = active(now).some((node) => isDirty(node, now))
      const switched = kind.cell.rebase(kindOf(theirs), editedBelow)
      const changed = named(kindOf(theirs)).some((node) => node.rebase(theirs))
      // Saving another member would drop what they changed in this one.
      kind.cell.update((draft) => Draft.dispute(draft, changed && draft.value !== kindOf(theirs)))
      return switched || changed
    }

    const handle: Union<unknown, unknown, unknown> = {
      kind: kind.handle,
      get: () => read(now),
      set: write,
      [members]: Record.map(nodes, (node) => node.handle),
    }

    return {
      handle,
      read,
      write,
      rebase,
      reset: () => [kind, ...Record.values(nodes)].forEach((node) => node.reset()),
      cells: (get) => [kind, ...active(get)].flatMap((node) => node.cells(get)),
    }
  },
})
