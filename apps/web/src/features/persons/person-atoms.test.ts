import { PersonId } from "@app/domain/features/persons/person"
import { ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import { expect, it } from "@effect/vitest"
import { accountAtom, accountPagesAtom } from "../service-accounts/service-account-atoms.ts"
import { personAtom } from "./person-atoms.ts"

it.prop(
  "a record has one atom, however often it is asked for",
  [PersonId, ServiceAccountId],
  ([personId, accountId]) => {
    expect(personAtom(personId)).toBe(personAtom(personId))
    expect(accountAtom(accountId)).toBe(accountAtom(accountId))
    expect(accountPagesAtom(personId)).toBe(accountPagesAtom(personId, ""))
  },
)
