import { AppApi } from "@app/domain/app-api"
import { HttpApiBuilder } from "@effect/platform"
import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import { DiskSpace } from "../database/disk-space.ts"
import { execute } from "../database/rows.ts"

const healthy = { status: "ok" } as const

// Fails as a write would, without writing.
const ensureWritable = `do $$ begin
  if current_setting('transaction_read_only')::boolean then raise read_only_sql_transaction; end if;
end $$`

export const HealthHandlersLive = HttpApiBuilder.group(AppApi, "health", (handlers) =>
  Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const { ensureRoom } = yield* DiskSpace
    const ensureReady = Effect.all([execute(sql.unsafe(ensureWritable)), ensureRoom])
    return handlers
      .handle("live", () => Effect.succeed(healthy))
      .handle("ready", () => Effect.as(ensureReady, healthy))
  }),
)
