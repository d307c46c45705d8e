import { CsvApi } from "./csv-api.ts"
import { ImportRpcs } from "./import-rpcs.ts"

export const importPart = {
  rpcs: ImportRpcs,
  routes: [CsvApi],
  topics: [{ name: "_imports", needs: "import" }],
  permissions: [{ name: "import" }, { name: "export" }],
  access: {
    "import.get": "import",
    "import.list": "import",
    "import.cancel": "import",
    "import.targets": "import",
    "POST /api/imports/preview": "import",
    "POST /api/imports": "import",
    "GET /api/imports/:id/rejected.csv": "import",
    "GET /api/imports/:id/skipped.csv": "import",
    "GET /api/imports/sample.csv": "import",
    "GET /api/:plural.csv": "export",
  },
  tokens: { "import.get": "any", "import.list": "any", "import.targets": "any" },
} as const
