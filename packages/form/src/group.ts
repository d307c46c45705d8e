import { Record, type SchemaAST } from "effect"
import { claimed, withOwnIssues } from "./issues.ts"
import type { Node, Plan } from "./node.ts"
import type { Get } from "./store.ts"
import { asRecord } from "./unsafe.ts"

export const groupPlan = (ast: SchemaAST.AST, plans: Record.ReadonlyRecord<string, Plan>): Plan => {
  // An issue that names none of the fields still has to show, so the last one takes it.
  const last = Record.keys(plans).at(-1)
  const ownerOf = (key: PropertyKey | undefined) =>
    Record.keys(plans).find((name) => name === key) ?? last

  return {
    blank: Record.map(plans, ({ blank }) => blank),
    build: ({ registry, issues: inherited }, initial) => {
      const read = (get: Get): unknown => Record.map(children, (child) => child.read(get))
      const issues = withOwnIssues(inherited, ast, read)
      const children: Record.ReadonlyRecord<string, Node> = Record.map(plans, (plan, name) =>
        plan.build(
          { registry, issues: claimed(issues, (key) => ownerOf(key) === name) },
          asRecord(initial)[name],
        ),
      )
      const entries = Record.toEntries(children)

      return {
        handle: Record.map(children, ({ handle }) => handle),
        read,
        write: (value) => entries.forEach(([name, child]) => child.write(asRecord(value)[name])),
        rebase: (value) =>
          entries.map(([name, child]) => child.rebase(asRecord(value)[name])).includes(true),
        reset: () => entries.forEach(([, child]) => child.reset()),
        cells: (get) => entries.flatMap(([, child]) => child.cells(get)),
      }
    },
  }
}
