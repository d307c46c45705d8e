import { Completed, ImportId } from "@app/domain/imports/import"
import { expect, layer } from "@effect/vitest"
import { Effect, Record, Redacted } from "effect"
import { deflateSync } from "node:zlib"
import { allMigrations } from "../../app-parts.ts"
import { DatabaseUrl } from "../../database/database-url.ts"
import { migrate } from "../../database/migrate.ts"
import { launchStranded } from "../../imports/running/import-jobs.ts"
import { download, endOf } from "../../imports/testing/importing.ts"
import { connectTo } from "../../testing/observe.ts"
import { signIn } from "../../testing/remote-client.ts"
import { unique } from "../../testing/sample.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "../../testing/server-process.ts"

const released = Record.filter(allMigrations, (_, name) => name < "20261224")

const headers = ["Wer", "Wann", "Wo", "PLZ"]

const layout = {
  headers,
  widths: [4, 4],
  sources: [
    ...["name", "date_of_birth", "address_line1", "postal_code"].map((field, at) => ({
      field,
      positions: [at],
      fixed: "",
    })),
    { field: "city", positions: [], fixed: "Cork" },
  ],
}

const waiting = [{ line: 4, values: ["Cy", "04/05/1981", "1 Elm Road", "01101"], width: 4 }]

layer(ServerProcessTest, { excludeTestServices: true })("an import of release 2", (it) => {
  it.scoped("goes on with its choices, and keeps its rejected and skipped rows", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      yield* Effect.provideService(
        migrate(released),
        DatabaseUrl,
        Redacted.make(database.DATABASE_URL),
      )
      const sql = yield* connectTo(database)
      const [id, staffId, personId] = [ImportId.make(unique()), unique(), unique()]
      yield* sql`
        insert into staff (id, name, email, role, password_hash, fingerprint)
        values (${staffId}, 'Old Clerk', 'old@example.com', 'clerk', '', '')`
      yield* sql`
        insert into persons (id, name, date_of_birth, address)
        values (${personId}, 'Ben', '1980-01-01', '{"line1":"a","line2":null,"city":"b","postalCode":"1"}')`
      yield* sql`
        insert into imports values (
          ${id}, ${staffId}, '{"_tag":"Running"}', 'mdy', 2, 3, 0, 1, 1, now(), now() + '7 days',
          ${JSON.stringify(headers)}, now() + '7 days'
        )`
      yield* sql`insert into import_rejections values (${id}, 2, 'Why', '["Ada","never"]')`
      yield* sql`insert into import_skips values (${id}, 3, ${personId}, '["Ben"]')`
      yield* sql`
        insert into import_batches
        values (${id}, 1, ${deflateSync(JSON.stringify(waiting))}, ${JSON.stringify(layout)})`

      const admin = yield* signIn((yield* startServer(database)).url)
      yield* admin.rpc._job.runNow(launchStranded)
      expect(yield* endOf(admin, { id })).toMatchObject({ status: new Completed(), imported: 1 })
      const files = [`imports/${id}/rejected`, `imports/${id}/skipped`, "persons"]
      expect(
        (yield* Effect.forEach(files, (it) => download(admin, `/api/${it}.csv`))).map(String),
      ).toEqual([
        "\uFEFFline,reason,Wer,Wann,Wo,PLZ,surplus\r\n2,Why,Ada,never,,,\r\n",
        expect.stringContaining(`3,${personId},Ben,Ben,`),
        expect.stringContaining("Cy,1981-04-05,,,1 Elm Road,,Cork,01101"),
      ])
    }),
  )
})
