import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { download, runImport } from "../../imports/testing/importing.ts"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { addRequestNote } from "../request-notes/testing/samples.ts"

layer(AppTest, { excludeTestServices: true })("requests and their notes", (it) => {
  it.scoped("come back from their exports, after their persons", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const admin = yield* signInAs("admin")
      yield* addRequestNote(admin.rpc)
      const exportAll = Effect.forEach(["persons", "requests", "request-notes"], (into) =>
        Effect.map(download(admin, `/api/${into}.csv`), (file) => ({ into, file })),
      )
      const before = yield* exportAll

      yield* sql`truncate persons cascade`
      for (const { into, file } of before) {
        expect(yield* runImport(admin, file, `?into=${into}`)).toMatchObject({ imported: 1 })
      }
      expect(yield* exportAll).toEqual(before)
    }),
  )
})
