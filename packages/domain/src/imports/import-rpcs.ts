import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../auth/authentication.ts"
import { CommonError } from "../calls/common-error.ts"
import { ImportTarget } from "./columns.ts"
import { ImportNotFoundError } from "./import-errors.ts"
import { Import, ImportId } from "./import.ts"

export class ImportRpcs extends RpcGroup.make(
  Rpc.make("import.get", {
    payload: { id: ImportId },
    success: Import,
    error: Schema.Union(ImportNotFoundError, CommonError),
  }),
  Rpc.make("import.list", { payload: {}, success: Schema.Array(Import), error: CommonError }),
  // What it has imported stays. An import that has ended is answered as it is.
  Rpc.make("import.cancel", {
    payload: { id: ImportId },
    success: Import,
    error: Schema.Union(ImportNotFoundError, CommonError),
  }),
  Rpc.make("import.targets", {
    payload: {},
    success: Schema.Array(ImportTarget),
    error: CommonError,
  }),
).middleware(RpcAuthentication) {}
