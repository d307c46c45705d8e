import type { Permission } from "@app/domain/app-permissions"
import type { CallError } from "../../api/call-error.ts"
import type { Call } from "../../api/calls.ts"
import { isNotFound } from "../../editing/write-errors.ts"

/** Something to do to each selected record, by a call of its own. */
export interface Action<Row> {
  /** On its button, as "Delete". */
  readonly label: string
  /** Completes "3 books …", as "deleted". */
  readonly done: string
  /** What the user should know before they confirm. */
  readonly consequence: string
  readonly permission: Permission
  readonly look: "primary" | "danger"
  /** It must name the row's version, since it is sent again when its reply is lost. */
  readonly run: (row: Row) => Call<unknown, CallError>
  /** Tells the refusal of such a repeat that shows the first try to have worked. */
  readonly showsItLanded: (error: CallError) => boolean
}

export interface Selectable<Row> {
  /** In lower case, as `["book", "books"]`. */
  readonly nouns: readonly [one: string, many: string]
  readonly nameOf: (row: Row) => string
  readonly actions: ReadonlyArray<Action<Row>>
}

/** @public */
export const deleteAction = <Row>(
  action: Pick<Action<Row>, "permission" | "consequence" | "run">,
): Action<Row> => ({
  ...action,
  label: "Delete",
  done: "deleted",
  look: "danger",
  showsItLanded: isNotFound,
})
