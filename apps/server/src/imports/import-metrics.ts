import type { ImportCounts } from "@app/domain/imports/import"
import { Effect, Metric, Record } from "effect"

const rows = Metric.counter("import_rows_total", {
  description: "Rows that imports have dealt with, by outcome",
  incremental: true,
})

export const runningImports = Metric.gauge("imports_running", {
  description: "Imports that this server is working on",
})

export const countRows = (counts: ImportCounts): Effect.Effect<void> =>
  Effect.forEach(
    Record.toEntries(counts),
    ([outcome, count]) => Metric.incrementBy(Metric.tagged(rows, "outcome", outcome), count),
    { discard: true },
  )
