import { Option, Schema } from "effect"
import { Search } from "./search.ts"

/** With a `parentId`, it finds only the records that refer to that one. */
export const ChildSearch = Schema.Struct({
  ...Search.fields,
  parentId: Schema.optionalWith(Schema.UUID, { as: "Option", nullable: true }).pipe(
    Schema.withConstructorDefault(() => Option.none()),
  ),
})
export type ChildSearch = typeof ChildSearch.Type
