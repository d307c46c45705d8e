import { FileSystem } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { expect, layer } from "@effect/vitest"
import { ConfigProvider, Effect, Option } from "effect"
import { DataFolderEmptyError } from "../database/embedded/errors.ts"
import { findRunning } from "../database/embedded/running.ts"
import { temporaryDataDir } from "../database/testing/temporary-data-dir.ts"
import { existingDatabase, localDatabase } from "./local-database.ts"

layer(NodeContext.layer, { excludeTestServices: true })("a command's database", (it) => {
  it.scoped("is never made, is joined while it runs, and is started when it doesn't", () =>
    Effect.gen(function* () {
      const fs = yield* FileSystem.FileSystem
      const DATA_DIR = yield* temporaryDataDir
      const isRunning = Effect.map(findRunning(`${DATA_DIR}/postgres`), Option.isSome)

      yield* Effect.gen(function* () {
        expect(yield* Effect.flip(existingDatabase)).toBeInstanceOf(DataFolderEmptyError)
        expect(yield* fs.readDirectory(DATA_DIR)).toEqual([])

        yield* Effect.gen(function* () {
          const served = yield* localDatabase
          expect(yield* Effect.scoped(existingDatabase)).toEqual(served)
          expect(yield* isRunning).toBe(true)
        }).pipe(Effect.scoped)

        expect(yield* Effect.scoped(Effect.andThen(existingDatabase, isRunning))).toBe(true)
        expect(yield* isRunning).toBe(false)
      }).pipe(Effect.withConfigProvider(ConfigProvider.fromJson({ DATA_DIR })))
    }),
  )
})
