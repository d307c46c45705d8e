import { Array, Schema } from "effect"

const most = 100

/**
 * The IDs of several records, in no order, and each at most once.
 * @public
 */
export const someIds = <Id extends string>(
  Id: Schema.Schema<Id, string>,
): Schema.Schema<ReadonlyArray<Id>, ReadonlyArray<string>> =>
  Schema.Array(Id).pipe(
    Schema.maxItems(most, { message: () => `Choose at most ${most}.` }),
    Schema.filter((ids) => Array.dedupe(ids.map((id) => id.toLowerCase())).length === ids.length, {
      message: () => "Name each at most once.",
    }),
  )
