import { ServerFaultError, type DatabaseError } from "@app/domain/calls/fault-errors"
import { Completed, Failed, type ImportStatus } from "@app/domain/imports/import"
import { Activity, Workflow, type WorkflowEngine } from "@effect/workflow"
import { Cause, Effect, Layer, Metric, Schedule } from "effect"
import { reportDefect } from "../../telemetry/defects.ts"
import { CsvBatchService } from "./batch-service.ts"
import { runningImports } from "./import-metrics.ts"
import { ImportJob } from "./import-repo.ts"

// The engine dies when it can't reach its storage. Left uncaptured, that runs the workflow again.
const ImportWorkflow = Workflow.make({
  name: "Import",
  payload: ImportJob,
  idempotencyKey: ({ id }) => id,
}).annotate(Workflow.CaptureDefects, false)

/** An import waits for the database for as long as it takes. */
const patiently = <R>(step: Effect.Effect<void, DatabaseError, R>) =>
  step.pipe(
    Effect.tapError(({ message }) =>
      Effect.annotateLogs(Effect.logWarning("An import is waiting to try again"), { why: message }),
    ),
    Effect.retry(Schedule.union(Schedule.exponential("1 second"), Schedule.spaced("5 seconds"))),
    Effect.orDie,
  )

const importBatch = (job: ImportJob, number: number) =>
  Activity.make({
    name: `ImportBatch/${String(number)}`,
    error: ServerFaultError,
    execute: patiently(CsvBatchService.importBatch(job, number)).pipe(
      Effect.catchAllDefect((defect) => Effect.flip(reportDefect(defect))),
    ),
  })

const end = ({ id }: ImportJob, status: ImportStatus) =>
  Activity.make({ name: "EndImport", execute: patiently(CsvBatchService.end(id, status)) })

const countAsRunning = Effect.acquireRelease(Metric.increment(runningImports), () =>
  Metric.incrementBy(runningImports, -1),
)

/** After a crash this runs again from the top, and each finished activity returns at once. */
const run = Effect.fn("ImportWorkflow.run")(
  function* (job: ImportJob) {
    yield* countAsRunning
    const numbers = Array.from({ length: job.batches }, (_, number) => number)
    const status = yield* Effect.forEach(numbers, (number) => importBatch(job, number)).pipe(
      Effect.as(new Completed()),
      Effect.catchTag("ServerFaultError", ({ reference }) =>
        Effect.succeed(new Failed({ reference })),
      ),
    )
    yield* end(job, status)
  },
  Effect.scoped,
  Effect.tapDefect((cause) => Effect.logWarning("An import was cut short, and will go on", cause)),
  (running, job) => Effect.annotateLogs(running, { importId: job.id }),
)

export const ImportWorkflowLive = ImportWorkflow.toLayer(run).pipe(
  Layer.provide(CsvBatchService.Default),
)

/** Safe to repeat. When the database is away it only warns, and a job tries again. */
export const launch = (job: ImportJob): Effect.Effect<void, never, WorkflowEngine.WorkflowEngine> =>
  ImportWorkflow.execute(job, { discard: true }).pipe(
    Effect.catchAllDefect((defect) =>
      Effect.logWarning("An import couldn't be started yet", Cause.die(defect)),
    ),
    Effect.annotateLogs({ importId: job.id }),
  )
