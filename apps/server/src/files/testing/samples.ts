import { StoredFileId } from "@app/domain/files/stored-file"
import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import type { RemoteRpc } from "../../testing/remote-client.ts"
import { unique } from "../../testing/sample.ts"

/** An empty file, as if this client's member had uploaded it. */
export const addStoredFile = Effect.fnUntraced(function* (rpc: RemoteRpc) {
  const sql = yield* SqlClient.SqlClient
  const id = StoredFileId.make(unique())
  const member = yield* rpc.staff.me({})
  yield* sql`
    insert into _files (id, name, type, size, uploaded_by, uploaded_at)
    values (${id}, 'empty', 'application/octet-stream', 0, ${member.id}, now())`
  return { id }
})
