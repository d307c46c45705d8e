import { changes } from "./0001-changes.ts"
import { staff } from "./0002-staff.ts"
import { persons } from "../../features/persons/migrations/0003-persons.ts"
import { serviceAccounts } from "../../features/service-accounts/migrations/0004-service-accounts.ts"
import { history } from "../../features/persons/migrations/0005-history.ts"
import { imports } from "../../features/imports/migrations/0006-imports.ts"
import type { Migration } from "./migration.ts"

/** Imported, not read from a folder, so that they are part of the bundle. Never edit a released one. */
export const migrations: Record<string, Migration> = {
  "0001_changes": changes,
  "0002_staff": staff,
  "0003_persons": persons,
  "0004_service_accounts": serviceAccounts,
  "0005_history": history,
  "0006_imports": imports,
}
