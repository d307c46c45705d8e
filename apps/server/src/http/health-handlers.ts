import { AppApi } from "@app/domain/app-api"
import { HttpApiBuilder } from "@effect/platform"
import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import { execute } from "../database/rows.ts"

const healthy = { status: "ok" } as const

export const HealthHandlersLive = HttpApiBuilder.group(AppApi, "health", (handlers) =>
  Effect.map(SqlClient.SqlClient, (sql) =>
    handlers
      .handle("live", () => Effect.succeed(healthy))
      .handle("ready", () => Effect.as(execute(sql`select`), healthy)),
  ),
)
