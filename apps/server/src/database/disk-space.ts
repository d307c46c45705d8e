import type { DatabaseError } from "@app/domain/calls/fault-errors"
import { SqlClient } from "@effect/sql"
import { Clock, Context, Effect, Layer, MutableRef } from "effect"
import type { Pool } from "pg"
import { onErrorCode } from "./pool.ts"
import { execute } from "./rows.ts"
import { diskFull, diskFullCode } from "./sql-errors.ts"

export class DiskSpace extends Context.Tag("DiskSpace")<
  DiskSpace,
  { readonly ensureRoom: Effect.Effect<void, DatabaseError> }
>() {}

// Makes Postgres write a temporary file of 100 kB, which leaves nothing behind.
const spillToDisk = `
  set local work_mem = '64kB';
  select count(*) from unnest(array_fill(repeat('x', 1000), array[100]))`

// A host's quota can refuse rows and still allow temporary files, so a refusal counts for a while.
const rememberedMillis = 15_000

export const DiskSpaceLive = (pool: Pool) =>
  Layer.effect(
    DiskSpace,
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const clock = yield* Effect.clock
      const fullUntil = MutableRef.make(0)
      onErrorCode(pool, diskFullCode, () =>
        MutableRef.set(fullUntil, clock.unsafeCurrentTimeMillis() + rememberedMillis),
      )

      const ensureRoom = Clock.currentTimeMillis.pipe(
        Effect.filterOrFail(
          (now) => now >= MutableRef.get(fullUntil),
          () => diskFull(),
        ),
        Effect.zipRight(execute(sql.unsafe(spillToDisk))),
        Effect.asVoid,
      )
      return { ensureRoom }
    }),
  )
