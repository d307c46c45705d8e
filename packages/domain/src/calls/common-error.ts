import { Schema } from "effect"
import { PermissionDeniedError } from "../auth/auth-errors.ts"
import { DatabaseError } from "./fault-errors.ts"

/** How any handler can fail, besides the reasons of its own. */
export const CommonError = Schema.Union(PermissionDeniedError, ...DatabaseError.members)
