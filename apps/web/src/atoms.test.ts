import { PersonId } from "@app/domain/persons/person"
import { ServiceAccountId } from "@app/domain/service-accounts/service-account"
import { expect, it } from "@effect/vitest"
import { runtime } from "./api/api.ts"
import { meAtom } from "./auth/auth-atoms.ts"
import { personAtom } from "./persons/person-atoms.ts"
import { accountAtom } from "./service-accounts/service-account-atoms.ts"

it.prop(
  "a record has one atom, however often it is asked for",
  [PersonId, ServiceAccountId],
  ([personId, accountId]) => {
    expect(personAtom(personId)).toBe(personAtom(personId))
    expect(accountAtom({ personId, accountId })).toBe(accountAtom({ personId, accountId }))
  },
)

it("the client and the signed-in user outlive any page", () => {
  expect([runtime.keepAlive, meAtom.keepAlive]).toEqual([true, true])
})
