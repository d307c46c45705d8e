import { about } from "@app/domain/changes/keys"
import type { PersonId } from "@app/domain/features/persons/person"
import type {
  AccountSearch,
  MeterUse,
  Move,
  NewServiceAccount,
  ServiceAccountDetails,
  ServiceAccountId,
  ServiceAccountRef,
} from "@app/domain/features/service-accounts/service-account"
import type { Cursor } from "@app/domain/search/search"
import type { CalendarDate } from "@app/domain/values/calendar-date"
import { Atom } from "@effect-atom/atom-react"
import { Data, Option } from "effect"
import { runtime } from "../../api/api.ts"
import { mutation, query } from "../../api/calls.ts"
import { pagedQuery } from "../../api/paged-query.ts"

const topics = ["serviceAccounts"] as const

export const accountAtom = Atom.family((id: ServiceAccountId) =>
  query(about(id, topics), (api) => api.serviceAccount.get({ id })),
)

const accountPagesAtoms = Atom.family((search: Pick<AccountSearch, "personId" | "query">) =>
  pagedQuery(about(search.personId, topics), (api, cursor: Option.Option<Cursor>) =>
    api.serviceAccount.page({ ...search, cursor, limit: 20 }),
  ),
)

// A family tells plain objects apart by reference, and `Data` by their contents.
export const accountPagesAtom = (personId: PersonId, typed = "") =>
  accountPagesAtoms(Data.struct({ personId, query: typed }))

export const meterHoldersAtom = Atom.family((use: MeterUse) =>
  query(topics, (api) => api.serviceAccount.holders(use)),
)

export const openAccount = mutation(topics, (api, account: NewServiceAccount) =>
  api.serviceAccount.create(account),
)

export const updateAccount = mutation(
  topics,
  (api, update: ServiceAccountRef & { readonly details: ServiceAccountDetails }) =>
    api.serviceAccount.update(update),
)

export const suspendAccount = mutation(
  topics,
  (api, change: ServiceAccountRef & { readonly since: CalendarDate; readonly reason: string }) =>
    api.serviceAccount.suspend(change),
)

export const resumeAccountAtom = runtime.fn(
  mutation(topics, (api, account: ServiceAccountRef) => api.serviceAccount.resume(account)),
)

export const closeAccount = mutation(
  topics,
  (api, change: ServiceAccountRef & { readonly closedOn: CalendarDate }) =>
    api.serviceAccount.close(change),
)

export const changeClosing = mutation(
  topics,
  (api, change: ServiceAccountRef & { readonly closedOn: Option.Option<CalendarDate> }) =>
    api.serviceAccount.changeClosing(change),
)

export const cancelClosingAtom = runtime.fn(({ id, version }: ServiceAccountRef) =>
  changeClosing({ id, version, closedOn: Option.none() }),
)

export const moveAccount = mutation(topics, (api, move: Move) => api.serviceAccount.move(move))

export const postponeMove = mutation(
  topics,
  (api, change: ServiceAccountRef & { readonly movedOn: CalendarDate }) =>
    api.serviceAccount.postponeMove(change),
)

export const cancelMoveAtom = runtime.fn(
  mutation(topics, (api, account: ServiceAccountRef) => api.serviceAccount.cancelMove(account)),
)
