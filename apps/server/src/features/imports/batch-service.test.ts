import { ImportId } from "@app/domain/features/imports/import"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Layer, Option } from "effect"
import { BackstageTest } from "../../testing/app-test.ts"
import { addStaff } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { BatchRepo } from "./batch-repo.ts"
import { BatchService } from "./batch-service.ts"
import { readFile } from "./reading/read-file.ts"
import { ImportRepo, type ImportJob } from "./import-repo.ts"
import { mixedCounts, mixedFile } from "./testing/files.ts"
import { optionsOf } from "./testing/preview-file.ts"

const ReposTest = Layer.provideMerge(
  Layer.merge(ImportRepo.Default, BatchRepo.Default),
  BackstageTest,
)

layer(ReposTest, { excludeTestServices: true })("a batch", (it) => {
  it.effect("counts once, when two servers race for it and a third comes late", () =>
    Effect.gen(function* () {
      const { staff } = yield* addStaff("clerk")
      const { batches, dateOrder, layout } = yield* readFile(mixedFile("Ada", 100), optionsOf())
      const job: ImportJob = {
        id: ImportId.make(unique()),
        staffId: staff.id,
        dateOrder,
        batches: 1,
      }
      yield* ImportRepo.insert(job, 100)
      yield* BatchRepo.insert(job.id, 0, Array.unsafeGet(batches, 0), layout)

      const server = Effect.provide(
        BatchService.importBatch(job, 0),
        Layer.fresh(BatchService.Default),
      )
      yield* Effect.all([server, server], { concurrency: "unbounded" })
      yield* server
      expect(Option.getOrNull(yield* ImportRepo.find(job.id))).toMatchObject(mixedCounts(100))
    }),
  )
})
