import { SqlClient, type SqlError } from "@effect/sql"
import { Effect } from "effect"
import { createHash } from "node:crypto"

export type Migration = Effect.Effect<void, SqlError.SqlError, SqlClient.SqlClient> & {
  /** Shows that the SQL has changed since it ran. A migration that is written as code has none. */
  readonly checksum?: string
}

/** By `<number>_<name>`. A new number is the time of writing in UTC, so that no two collide. */
export type Migrations = Readonly<Record<string, Migration>>

/** A template tag for a script of statements. It takes no values, and keeps backslashes as written. */
export const sql = (template: TemplateStringsArray): Migration => {
  const script = template.raw.join("")
  return Object.assign(
    Effect.flatMap(SqlClient.SqlClient, (client) => Effect.asVoid(client.unsafe(script))),
    { checksum: createHash("sha256").update(script).digest("hex") },
  )
}
