import { importLimits, maxFileBytes } from "@app/domain/imports/import"
import { FetchHttpClient } from "@effect/platform"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Array, Boolean, Console, Effect, Option, Record } from "effect"
import { parseArgs } from "node:util"
import { buildScaffolded } from "../server/scaffolded.ts"
import { median, target } from "../support/figures.ts"
import { openDesk, type Desk } from "./desk.ts"
import { accounts, bookFeature, books, fileOf, persons, type Kind } from "./kinds.ts"
import { importing, plainInserts, refusing, whileListing } from "./measures.ts"

const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean", default: false } },
  allowPositionals: true,
})

/** A server that is given must have been built with `bookFeature`. */
const serverFile = Option.match(Array.head(positionals), {
  onSome: Effect.succeed,
  onNone: () => buildScaffolded(bookFeature),
})

const rows = Boolean.match(values.quick, { onTrue: () => 20_000, onFalse: () => 100_000 })
const [many, few] = [rows.toLocaleString("en"), (rows / 10).toLocaleString("en")]

const atTheLimits = (desk: Desk, largest: Buffer) =>
  Effect.all({
    "refuse a byte too many": refusing(desk, Buffer.alloc(maxFileBytes + 1)),
    "refuse a row too many": refusing(desk, Buffer.concat([largest, Buffer.from("\nAda")])),
    "import 500,000 rows": importing(desk, persons, largest, importLimits.rows),
  })

const program = Effect.gen(function* () {
  yield* Console.log(
    `Imports: ${few} rows five times, ${many} of each kind and, unless --quick, 500,000`,
  )
  const desk = yield* openDesk(yield* serverFile)
  const importOf = (kind: Kind, count: number) => importing(desk, kind, fileOf(kind, count), count)
  // Making a file blocks this process, which would let a connection go stale if done later.
  const underLoad: Effect.Effect<Record<string, number>, unknown> = Boolean.match(values.quick, {
    onTrue: () => Effect.all({ "a small import, under load": importOf(persons, rows / 10) }),
    onFalse: () => atTheLimits(desk, fileOf(persons, importLimits.rows)),
  })

  // The first two only warm the server up: a slow start would flatter the growth.
  const small = median((yield* Effect.replicateEffect(importOf(persons, rows / 10), 5)).slice(2))
  const large = yield* Effect.all(
    Record.map({ persons, accounts, books }, (kind) =>
      Effect.all({ imported: importOf(kind, rows), plain: plainInserts(desk, kind, rows) }),
    ),
  )

  const { result: limit, waits } = yield* whileListing(desk, underLoad)

  yield* Console.table(
    Record.map(
      {
        [`import ${few} persons`]: small,
        ...Record.mapEntries(large, (it, kind) => [`import ${many} ${kind}`, it.imported]),
        ...Record.mapEntries(large, (it, kind) => [`plain inserts of ${many} ${kind}`, it.plain]),
        ...limit,
        "median person.list meanwhile": median(waits),
      },
      (time) => ({ seconds: Number(time.toPrecision(3)) }),
    ),
  )
  yield* Console.table({
    ...Record.mapEntries(large, ({ imported, plain }, kind) => [
      `import of ${many} ${kind} / plain inserts`,
      target(imported / plain, 1.3),
    ]),
    [`import of ${many} persons / of ${few}`]: target(large.persons.imported / small, 12),
    "the server's peak memory (MB)": target(yield* desk.stopForPeakMegabytes, 500),
    "slowest person.list meanwhile (s)": target(Math.max(...waits), 1),
  })
})

program.pipe(
  Effect.scoped,
  Effect.provide([NodeContext.layer, FetchHttpClient.layer]),
  NodeRuntime.runMain,
)
