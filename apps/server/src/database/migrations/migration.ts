import { SqlClient, type SqlError } from "@effect/sql"
import { Effect } from "effect"

export type Migration = Effect.Effect<void, SqlError.SqlError, SqlClient.SqlClient>

/** A template tag for a script of statements. It takes no values, and keeps backslashes as written. */
export const sql = (script: TemplateStringsArray): Migration =>
  Effect.flatMap(SqlClient.SqlClient, (client) => Effect.asVoid(client.unsafe(script.raw.join(""))))
