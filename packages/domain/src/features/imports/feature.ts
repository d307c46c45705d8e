import type { Feature } from "../../feature.ts"
import { ImportApi } from "./import-api.ts"
import { ImportRpcs } from "./import-rpcs.ts"

export const importFeature = {
  rpcs: ImportRpcs,
  routes: [ImportApi],
  topics: [{ name: "imports", needs: "import" }],
  permissions: [
    { name: "import", roles: ["clerk", "admin"] },
    { name: "export", roles: ["clerk", "admin"] },
  ],
  access: {
    "import.get": "import",
    "import.list": "import",
    "POST /api/imports/preview": "import",
    "POST /api/imports": "import",
    "GET /api/imports/:id/rejected.csv": "import",
    "GET /api/imports/:id/skipped.csv": "import",
    "GET /api/imports/sample.csv": "import",
    "GET /api/persons.csv": "export",
    "GET /api/accounts.csv": "export",
  },
} as const satisfies Feature
