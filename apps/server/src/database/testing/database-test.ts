import { Layer } from "effect"
import { allMigrations } from "../../app-parts.ts"
import { DatabaseLive } from "../database.ts"
import { DatabaseUrlTest } from "./database-url-test.ts"

/** The real client on a migrated, throwaway database. Repositories need no other test layer. */
export const DatabaseTest = Layer.provideMerge(DatabaseLive(allMigrations), DatabaseUrlTest)
