import { StoredFileApi, StoredFileRpcs } from "./stored-file-api.ts"

// Who may fetch a file depends on its record, so the service decides that.
export const filesPart = {
  rpcs: StoredFileRpcs,
  routes: [StoredFileApi],
  topics: [],
  permissions: [],
  access: {
    "POST /api/files": "editSome",
    "GET /api/files/:id": "signedIn",
    "_file.get": "signedIn",
  },
  tokens: { "GET /api/files/:id": "any", "_file.get": "any" },
} as const
