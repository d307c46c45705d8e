import { about } from "@app/domain/changes/keys"
import type { PersonId } from "@app/domain/features/persons/person"
import { ServiceAccountNotFoundError } from "@app/domain/features/service-accounts/service-account-errors"
import type {
  MeterUse,
  Move,
  NewServiceAccount,
  ServiceAccountDetails,
  ServiceAccountId,
  ServiceAccountRef,
} from "@app/domain/features/service-accounts/service-account"
import type { CalendarDate } from "@app/domain/values/calendar-date"
import { Atom } from "@effect-atom/atom-react"
import { Array, Data, Effect, Either } from "effect"
import { runtime } from "../../api/api.ts"
import { mutation, query } from "../../api/calls.ts"

const topics = ["serviceAccounts"] as const

export const accountListAtom = Atom.family((personId: PersonId) =>
  query(about(personId, topics), (api) => api.serviceAccount.list({ personId })),
)

export interface AccountPath {
  readonly personId: PersonId
  readonly accountId: ServiceAccountId
}

const accountAtoms = Atom.family(({ personId, accountId }: AccountPath) =>
  query(about(personId, topics), (api) =>
    api.serviceAccount
      .list({ personId })
      .pipe(
        Effect.map(Array.findFirst(({ id }) => id === accountId)),
        Effect.flatMap(Either.fromOption(() => new ServiceAccountNotFoundError({ accountId }))),
      ),
  ),
)

// A family tells plain objects apart by reference, and `Data` by their contents.
export const accountAtom = (path: AccountPath) => accountAtoms(Data.struct(path))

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

export const moveAccount = mutation(topics, (api, move: Move) => api.serviceAccount.move(move))
