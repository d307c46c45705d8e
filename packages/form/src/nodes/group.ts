import { Array, Option, Predicate, Record, type SchemaAST } from "effect"
import { hasRules, layersOf } from "../schema/ast.ts"
import { checkBranch, claimed, withOwnIssues } from "./issues.ts"
import { type Node, type Place, placeOfPart, type Plan, register } from "./node.ts"
import { once } from "./store.ts"
import { asRecord } from "../unsafe.ts"
import { rebaseAsOne } from "./merge-as-one.ts"

type Parts = Plan["parts"]

export const shapeOf = (kind: string, ruled: boolean, parts: Parts): string =>
  `${kind} ${String(ruled)}(${Record.collect(parts, (name, { shape }) => `${name}:${shape}`).join()})`

const buildGroup = (place: Place, initial: unknown, parts: Parts, ruled: boolean): Node => {
  // An issue that names none of the fields still has to show, so the last one takes it.
  const ownerOf = (key: PropertyKey | undefined) =>
    Record.keys(parts).find((name) => name === key) ?? Record.keys(parts).at(-1)

  const read: Node["read"] = (get, view) => Record.map(children, (child) => child.read(get, view))
  const issues = withOwnIssues(place, ruled, read)
  const children: Record.ReadonlyRecord<string, Node> = Record.map(parts, (part, name) => {
    const own = claimed(issues, (key) => ownerOf(key) === name)
    return part.build(placeOfPart(place, name, part, own), asRecord(initial)[name])
  })
  const entries = Record.toEntries(children)

  return register(place, {
    handle: Record.map(children, ({ handle }) => handle),
    read,
    write: (value) => entries.forEach(([name, child]) => child.write(asRecord(value)[name])),
    rebase: (value) =>
      entries.map(([name, child]) => child.rebase(asRecord(value)[name])).includes(true),
    reset: () => entries.forEach(([, child]) => child.reset()),
    cells: (get) => entries.flatMap(([, child]) => child.cells(get)),
  })
}

const buildAsOne: typeof buildGroup = (place, ...rest) => {
  const whole = Option.orElseSome(place.whole, () => (): Node => group)
  const group = buildGroup({ ...place, whole }, ...rest)
  return { ...group, rebase: (theirs) => rebaseAsOne(group, theirs, once(place.registry)) }
}

const builders = { group: buildGroup, whole: buildAsOne }

const kindOf = (ast: SchemaAST.AST): keyof typeof builders =>
  Array.findFirst(layersOf(ast), ({ annotations }) => annotations.mergesAsOne === true).pipe(
    Option.match({ onNone: () => "group", onSome: () => "whole" }),
  )

export const groupPlan = (ast: SchemaAST.AST, parts: Parts): Plan => {
  const [kind, ruled] = [kindOf(ast), hasRules(ast)]
  const each = (step: "hold" | "encode") => (value: unknown) =>
    Record.map(parts, (part, name) => part[step](asRecord(value)[name]))
  const encode = (held: unknown) => Record.filter(each("encode")(held), Predicate.isNotUndefined)
  return {
    ast,
    parts,
    encode,
    shape: shapeOf(kind, ruled, parts),
    blank: Record.map(parts, ({ blank }) => blank),
    hold: each("hold"),
    check: checkBranch(ast, encode),
    build: (place, initial) => builders[kind](place, initial, parts, ruled),
  }
}
