import { importLimits, maxFileBytes } from "@app/domain/imports/import"
import { FetchHttpClient } from "@effect/platform"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Boolean, Console, Effect, Record } from "effect"
import { join } from "node:path"
import { parseArgs } from "node:util"
import { median, target } from "../support/figures.ts"
import { openDesk, type Desk } from "./desk.ts"
import { importing, plainInserts, refusing, whileListing } from "./measures.ts"
import { fileOf } from "./persons.ts"

const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean", default: false } },
  allowPositionals: true,
})

const serverFile = positionals[0] ?? join(import.meta.dirname, "../../../server/dist/main.js")

const rows = Boolean.match(values.quick, { onTrue: () => 20_000, onFalse: () => 100_000 })
const [many, few] = [rows.toLocaleString("en"), (rows / 10).toLocaleString("en")]

const atTheLimits = (desk: Desk, largest: Buffer) =>
  Effect.all({
    "refuse a byte too many": refusing(desk, Buffer.alloc(maxFileBytes + 1)),
    "refuse a row too many": refusing(desk, Buffer.concat([largest, Buffer.from("\nAda")])),
    "import 500,000 rows": importing(desk, largest, importLimits.rows),
  })

const program = Effect.gen(function* () {
  yield* Console.log(`Imports: ${few} rows five times, ${many} once and, unless --quick, 500,000`)
  const desk = yield* openDesk(serverFile)
  const importOf = (count: number) => importing(desk, fileOf(count), count)
  // Making a file blocks this process, which would let a connection go stale if done later.
  const underLoad: Effect.Effect<Record<string, number>, unknown> = Boolean.match(values.quick, {
    onTrue: () => Effect.all({ "a small import, under load": importOf(rows / 10) }),
    onFalse: () => atTheLimits(desk, fileOf(importLimits.rows)),
  })

  // The first two only warm the server up: a slow start would flatter the growth.
  const small = median((yield* Effect.replicateEffect(importOf(rows / 10), 5)).slice(2))
  const large = yield* importOf(rows)
  const plain = yield* plainInserts(desk, rows)

  const { result: limit, waits } = yield* whileListing(desk, underLoad)

  yield* Console.table(
    Record.map(
      {
        [`plain inserts of ${many} rows`]: plain,
        [`import ${few} rows`]: small,
        [`import ${many} rows`]: large,
        ...limit,
        "median person.list meanwhile": median(waits),
      },
      (time) => ({ seconds: Number(time.toPrecision(3)) }),
    ),
  )
  yield* Console.table({
    [`import of ${many} rows / plain inserts`]: target(large / plain, 2.5),
    [`import of ${many} rows / of ${few}`]: target(large / small, 12),
    "the server's peak memory (MB)": target(yield* desk.stopForPeakMegabytes, 500),
    "slowest person.list meanwhile (s)": target(Math.max(...waits), 1),
  })
})

program.pipe(
  Effect.scoped,
  Effect.provide([NodeContext.layer, FetchHttpClient.layer]),
  NodeRuntime.runMain,
)
