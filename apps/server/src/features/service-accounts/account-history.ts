import type { AccountEvent } from "@app/domain/features/persons/person-history"
import { addedField } from "@app/domain/features/service-accounts/added-field"
import { MoveLink } from "@app/domain/features/service-accounts/service-account"
import { kindOf, Service, type ServiceKind } from "@app/domain/features/service-accounts/service"
import type { FieldChange } from "@app/domain/history/record-history"
import { stored } from "@app/domain/values/stored"
import { Array, Equal, Option, Record, Schema } from "effect"
import type { Snapshots } from "../../history/snapshot.ts"

type Entry = typeof Snapshots.Type

const AccountThen = Schema.Struct({
  service: stored(Service),
  meterNumber: Schema.String,
  movedTo: addedField(MoveLink),
  movedFrom: addedField(MoveLink),
})

const read = Option.flatMap(Schema.decodeUnknownOption(AccountThen))

/** `None` for a person's own entry, and once the account has been deleted. */
export const accountIn = ({
  after,
}: Entry): Option.Option<{ kind: ServiceKind; meterNumber: string }> =>
  Option.map(read(after), ({ service, meterNumber }) => ({ kind: kindOf(service), meterNumber }))

/** An entry is a move if it gave the account its link. */
export const moveIn = (entry: Entry): Option.Option<MoveLink & { event: AccountEvent }> => {
  const gained = (field: "movedTo" | "movedFrom", event: AccountEvent) =>
    read(entry.after).pipe(
      Option.flatMap((after) => after[field]),
      Option.filter(() => !Option.exists(read(entry.before), (it) => Option.isSome(it[field]))),
      Option.map((link) => ({ ...link, event })),
    )
  return Option.orElse(gained("movedTo", "MovedTo"), () => gained("movedFrom", "MovedFrom"))
}

const bookkeeping = /^(?:movedTo\.|movedFrom\.|keptSuspension$)/

/** A suspension is the same one, whether the status holds it or it is kept beside a closing. */
export const changesToShow = (changes: ReadonlyArray<FieldChange>): Array<FieldChange> => {
  const byField = Array.groupBy(
    changes.filter(({ field }) => !bookkeeping.test(field)),
    ({ field }) => field.replace(/^keptSuspension/, "status"),
  )
  return Record.collect(byField, (field, same) => ({
    field,
    before: Array.findFirst(same, ({ before }) => before),
    after: Array.findFirst(same, ({ after }) => after),
  })).filter(({ before, after }) => !Equal.equals(before, after))
}
