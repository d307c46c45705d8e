import type { Feature } from "../../feature.ts"
import { HistoryRpcs } from "./person-history.ts"
import { PersonRpcs } from "./person-rpcs.ts"

export const personFeature = {
  rpcs: PersonRpcs.merge(HistoryRpcs),
  routes: [],
  topics: [{ name: "persons", needs: "persons.read" }],
  permissions: [{ name: "persons.read" }, { name: "persons.edit" }, { name: "persons.delete" }],
  access: {
    "person.get": "persons.read",
    "person.list": "persons.read",
    "person.count": "persons.read",
    "person.checkEmail": "persons.read",
    "person.emailHolders": "persons.read",
    "person.create": "persons.edit",
    "person.update": "persons.edit",
    "person.delete": "persons.delete",
    "history.list": "persons.read",
  },
} as const satisfies Feature
