import { soleConnection } from "@app/server/database/connection"
import { DatabaseUrl } from "@app/server/database/database-url"
import { embeddedPostgres } from "@app/server/database/embedded/embedded-postgres"
import { migrate } from "@app/server/database/migrate"
import { sql as script } from "@app/server/database/migrations/migration"
import { migrations } from "@app/server/database/migrations/migrations"
import { temporaryDataDir } from "@app/server/database/testing/temporary-data-dir"
import { NodeContext } from "@effect/platform-node"
import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { inRepo } from "../paths.ts"
import { dropTable, parseLeftover } from "./drop-table.ts"

layer(NodeContext.layer, { excludeTestServices: true })("drop-table", (it) => {
  it.scoped("lets a build without the feature start, and drops no other table", () =>
    Effect.gen(function* () {
      const { url } = yield* Effect.flatMap(temporaryDataDir, embeddedPostgres)
      const start = (more = {}) =>
        Effect.provideService(migrate({ ...migrations, ...more }), DatabaseUrl, url)
      const trials = {
        "20990101000000_trial_runs": script`
          create table trial_runs (id uuid primary key, staff_ids uuid[]);
          call make_join_table('trial_runs', 'staff_ids', 'staff')`,
      }
      const sql = yield* soleConnection(url)
      yield* start(trials)
      expect((yield* Effect.flip(start())).message).toContain("trial_runs")

      expect(yield* dropTable(sql, { table: "staff", migrations: [20990101000000] })).toBe(false)
      expect(yield* dropTable(sql, { table: "trial_runs", migrations: [20990101000000] })).toBe(
        true,
      )
      yield* start()
      yield* start(trials)
    }),
  )

  it.effect.each([
    [["staff", "2"], "The code still has the migration 2"],
    [["staff"], "Usage"],
    [["a;b", "99"], "Usage"],
  ] as const)("refuses %j", ([args, reason]) =>
    Effect.gen(function* () {
      expect((yield* Effect.flip(parseLeftover(inRepo(), args))).message).toContain(reason)
    }),
  )
})
