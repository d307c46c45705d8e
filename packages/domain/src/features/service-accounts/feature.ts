import type { Feature } from "../../feature.ts"
import { ServiceAccountRpcs } from "./service-account-rpcs.ts"

export const serviceAccountFeature = {
  rpcs: ServiceAccountRpcs,
  routes: [],
  topics: [{ name: "serviceAccounts", needs: "read" }],
  permissions: [],
  access: {
    "serviceAccount.list": "read",
    "serviceAccount.holders": "read",
    "serviceAccount.create": "edit",
    "serviceAccount.update": "edit",
    "serviceAccount.suspend": "edit",
    "serviceAccount.resume": "edit",
    "serviceAccount.close": "edit",
    "serviceAccount.move": "edit",
  },
} as const satisfies Feature
