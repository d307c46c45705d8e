import { RpcGroup } from "@effect/rpc"
import type { Feature } from "../../feature.ts"
import { ImportApi } from "./import-api.ts"

export const importFeature = {
  rpcs: RpcGroup.make(),
  routes: [ImportApi],
  // Released clients watch this topic. The base's own is `_imports`.
  topics: [{ name: "imports", needs: "import" }],
  permissions: [],
  access: { "GET /api/persons.csv": "export", "GET /api/accounts.csv": "export" },
} as const satisfies Feature
