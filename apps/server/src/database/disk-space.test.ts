import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { AppTest } from "../testing/app-test.ts"
import { newStaff, signInAs } from "../testing/clients.ts"

layer(AppTest, { excludeTestServices: true })("when Postgres says that its disk is full", (it) => {
  it.scoped("a write and the probe say so, and reads go on", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { rpc, http } = yield* signInAs("admin")
      expect((yield* http.get("/health/ready")).status).toBe(200)
      yield* sql`
        create function no_room() returns trigger language plpgsql as 'begin raise disk_full; end';
        create trigger no_room before insert on staff execute function no_room()`

      expect(yield* Effect.flip(rpc.staff.create(newStaff("clerk")))).toMatchObject({
        name: "DatabaseUnavailableError",
        reason: "diskFull",
      })
      const ready = yield* http.get("/health/ready")
      expect(ready.status).toBe(503)
      expect(yield* ready.text).toContain("disk is full")
      expect(yield* rpc.staff.list({})).toHaveLength(1)
    }),
  )
})
