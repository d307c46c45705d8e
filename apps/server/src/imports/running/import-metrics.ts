import type { ImportCounts } from "@app/domain/imports/import"
import { Effect, Metric, Record } from "effect"

const rows = Metric.counter("import.rows", {
  description: "Rows that imports have dealt with, by outcome",
  incremental: true,
})

/** @public */
export const rowsThatWere = (outcome: keyof ImportCounts): Metric.Metric.Counter<number> =>
  Metric.tagged(rows, "outcome", outcome)

export const runningImports = Metric.gauge("import.running", {
  description: "Imports that this server is working on",
})

export const countRows = (counts: ImportCounts): Effect.Effect<void> =>
  Effect.forEach(
    Record.toEntries(counts),
    ([outcome, count]) => Metric.incrementBy(rowsThatWere(outcome), count),
    { discard: true },
  )
