import type { Feature } from "../../feature.ts"
import { RequestRpcs } from "./request-rpcs.ts"

export const requestFeature = {
  rpcs: RequestRpcs,
  routes: [],
  topics: [{ name: "requests", needs: "requests.read", optIn: true }],
  permissions: [{ name: "requests.read" }, { name: "requests.edit" }, { name: "requests.delete" }],
  access: {
    "request.create": "requests.edit",
    "request.get": "requests.read",
    "request.update": "requests.edit",
    "request.move": "requests.edit",
    "request.delete": "requests.delete",
    "request.list": "requests.read",
    "request.count": "requests.read",
  },
} as const satisfies Feature
