import { Effect, Layer } from "effect"
import type { Job } from "../jobs/job.ts"
import { PostgresFileStorageLive } from "./postgres-file-storage.ts"
import { StoredFileHandlersLive } from "./stored-file-handlers.ts"
import { StoredFileService } from "./stored-file-service.ts"

const removeUnusedFiles = {
  name: "Remove unused files",
  schedule: "20 * * * *",
  run: StoredFileService.cleanUp(),
} satisfies Job

// To keep the bytes elsewhere, provide another `FileStorage` here.
const FilesLive = Layer.merge(StoredFileHandlersLive, StoredFileService.Default).pipe(
  Layer.provide(PostgresFileStorageLive),
)

export const filesPart = {
  migrations: {},
  layer: FilesLive,
  jobs: [removeUnusedFiles],
  demo: Effect.void,
}
