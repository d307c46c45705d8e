// Kept for code that an earlier release scaffolded.
import { Staff } from "@app/domain/staff/staff"
import { Effect, Match } from "effect"
import { Actor, system } from "../auth/actor.ts"
import type { Content, Stored } from "../records/columns.ts"
import * as Records from "../records/record-store.ts"
import { recordTable, type TableDescription } from "../records/record-table.ts"
import { everyMember } from "../records/visibility.ts"

type Author = Pick<Staff, "id">

type CreateOptions = { readonly action?: string; readonly fingerprint?: string }

// A whole member brings their token, and the role that decides which parents they may see.
const actorOf = Match.type<Author>().pipe(
  Match.when(Match.instanceOf(Staff), (member) => Actor(member)),
  Match.orElse(({ id }) =>
    Actor(new Staff({ id, version: 1, details: system.details, active: true })),
  ),
)

/** @deprecated Use `records/record-store.ts`, whose table says who may see its records. */
export const recordStore = Effect.fnUntraced(function* <
  A extends Stored,
  I extends Stored,
  Missing,
  Taken,
  Stale,
  Errors = object,
>(table: Omit<TableDescription<A, I, Missing, Taken, Stale, Errors>, "visibleTo">) {
  const store = yield* Records.recordStore(recordTable({ ...table, visibleTo: everyMember }))
  return {
    get: (id: A["id"]) => store.get(system, id),
    getAt: (ref: Pick<A, "id" | "version">) => store.getAt(system, ref),
    lock: (id: A["id"]) => store.lock(system, id),
    create: (author: Author, content: Content<A>, options?: CreateOptions) =>
      store.create(actorOf(author), content, options),
    createOnce: (author: Author, content: Content<A>, options?: CreateOptions) =>
      store.createOnce(actorOf(author), content, options),
    createAll: <C extends Content<A>>(author: Author, contents: ReadonlyArray<C>, action: string) =>
      store.createAll(actorOf(author), contents, action),
    update: (author: Author, before: A, changes: Partial<Content<A>>, action?: string) =>
      store.update(actorOf(author), before, changes, action),
    remove: (author: Author, before: A, action?: string) =>
      store.remove(actorOf(author), before, action),
  }
})
