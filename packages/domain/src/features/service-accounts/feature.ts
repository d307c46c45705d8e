import type { Feature } from "../../feature.ts"
import { ServiceAccountRpcs } from "./service-account-rpcs.ts"

export const serviceAccountFeature = {
  rpcs: ServiceAccountRpcs,
  routes: [],
  topics: [{ name: "serviceAccounts", needs: "persons.read" }],
  // An account is a part of its holder, and needs the same permissions.
  permissions: [],
  access: {
    "serviceAccount.list": "persons.read",
    "serviceAccount.get": "persons.read",
    "serviceAccount.page": "persons.read",
    "serviceAccount.holders": "persons.read",
    "serviceAccount.create": "persons.edit",
    "serviceAccount.update": "persons.edit",
    "serviceAccount.suspend": "persons.edit",
    "serviceAccount.resume": "persons.edit",
    "serviceAccount.close": "persons.edit",
    "serviceAccount.changeClosing": "persons.edit",
    "serviceAccount.move": "persons.edit",
    "serviceAccount.postponeMove": "persons.edit",
    "serviceAccount.cancelMove": "persons.edit",
  },
} as const satisfies Feature
