import type { Feature } from "../../feature.ts"
import { HistoryRpcs } from "./person-history.ts"
import { PersonRpcs } from "./person-rpcs.ts"

export const personFeature = {
  rpcs: PersonRpcs.merge(HistoryRpcs),
  routes: [],
  topics: [{ name: "persons", needs: "read" }],
  permissions: [],
  access: {
    "person.get": "read",
    "person.list": "read",
    "person.count": "read",
    "person.checkEmail": "read",
    "person.emailHolders": "read",
    "person.create": "edit",
    "person.update": "edit",
    "person.delete": "delete",
    "history.list": "read",
  },
} as const satisfies Feature
