import { importLimits, maxFileBytes } from "@app/domain/features/imports/import"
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

const atTheLimits = (desk: Desk, largest: Buffer) =>
  Effect.all({
    "refuse a byte too many": refusing(desk, Buffer.alloc(maxFileBytes + 1)),
    "refuse a row too many": refusing(desk, Buffer.concat([largest, Buffer.from("\nAda")])),
    "import 500,000 rows": importing(desk, largest, importLimits.rows),
  })

const program = Effect.gen(function* () {
  yield* Console.log("Imports: 10,000 rows five times, 100,000 once and, unless --quick, 500,000")
  const desk = yield* openDesk(serverFile)
  const importOf = (rows: number) => importing(desk, fileOf(rows), rows)
  // Making a file blocks this process, which would let a connection go stale if done later.
  const underLoad: Effect.Effect<Record<string, number>, unknown> = Boolean.match(values.quick, {
    onTrue: () => Effect.all({ "import 10,000 rows, under load": importOf(10_000) }),
    onFalse: () => atTheLimits(desk, fileOf(importLimits.rows)),
  })

  // The first two only warm the server up: a slow start would flatter the growth.
  const small = median((yield* Effect.replicateEffect(importOf(10_000), 5)).slice(2))
  const large = yield* importOf(100_000)
  const plain = yield* plainInserts(desk, 100_000)

  const { result: limit, waits } = yield* whileListing(desk, underLoad)

  yield* Console.table(
    Record.map(
      {
        "plain inserts of 100,000 rows": plain,
        "import 10,000 rows": small,
        "import 100,000 rows": large,
        ...limit,
        "median person.list meanwhile": median(waits),
      },
      (time) => ({ seconds: Number(time.toPrecision(3)) }),
    ),
  )
  yield* Console.table({
    "import of 100,000 rows / plain inserts": target(large / plain, 2.5),
    "import of 100,000 rows / of 10,000": target(large / small, 12),
    "the server's peak memory (MB)": target(yield* desk.stopForPeakMegabytes, 500),
    "slowest person.list meanwhile (s)": target(Math.max(...waits), 1),
  })
})

program.pipe(
  Effect.scoped,
  Effect.provide([NodeContext.layer, FetchHttpClient.layer]),
  NodeRuntime.runMain,
)
