import { Boolean, Option } from "effect"
import type { Blueprint } from "./blueprint.ts"
import type { Names } from "./names.ts"

// A letter that no name has. It tells the identifiers made from a feature's name from all others.
const mark = "\u01c2"

export const isMarked = (identifier: string): boolean => identifier.includes(mark)

export const unmarked = (text: string): string => text.replaceAll(mark, "")

export const marked = (blueprint: Blueprint): Blueprint => {
  const { Entity, Entities, entity, entities, file } = blueprint.names
  const names: Names = {
    ...blueprint.names,
    Entity: Entity + mark,
    Entities: Entities + mark,
    entity: entity + mark,
    entities: entities + mark,
  }
  const ownOr = (parent: Names) =>
    Boolean.match(parent.file === file, { onTrue: () => names, onFalse: () => parent })
  const fields = blueprint.fields.map((it) => ({ ...it, parent: Option.map(it.parent, ownOr) }))
  return { ...blueprint, names, fields }
}
