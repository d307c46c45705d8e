import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Stream } from "effect"
import { limits } from "../../http/limits.ts"
import {
  asNew,
  ChoresTest,
  exportChores,
  importChores,
  noChores,
  textOf,
} from "../testing/chores.ts"
import { CsvExportService } from "./export-service.ts"

const titlesIn = (file: string) =>
  file
    .split("\r\n")
    .slice(1, -1)
    .map((line) => line.split(",")[1])

layer(ChoresTest, { excludeTestServices: true })("an export", (it) => {
  it.effect("is the list's search, filter and sort", () =>
    Effect.gen(function* () {
      yield* importChores("title,stage\nWash A,Open\nWash B,Open\nWash C,InProgress\nDust,Open")
      const view = {
        query: "wash",
        filter: '{"stage":{"in":["Open"]}}',
        sort: '{"field":"title","direction":"desc"}',
      }
      expect(titlesIn(yield* exportChores(view))).toEqual(["Wash B", "Wash A"])
      expect(yield* Effect.flip(exportChores({ filter: '{"nope":{}}' }))).toMatchObject({
        problems: [{ field: "filter.nope" }],
      })
    }).pipe(asNew("clerk")),
  )

  it.scoped("has each record once, though all are renamed after its first page", () =>
    Effect.gen(function* () {
      yield* noChores
      const sql = yield* SqlClient.SqlClient
      const titles = Array.makeBy(3000, (at) => `M${1000 + at}`)
      yield* importChores(["title", ...titles].join("\n"))

      const rename = yield* Effect.once(sql`update test_chores set title = 'Z' || title`)
      const file = yield* CsvExportService.records("chores", { query: "" })
      expect(titlesIn(yield* textOf(Stream.tap(file, () => rename)))).toEqual(titles)
    }).pipe(asNew("clerk")),
  )

  it.scoped("is refused to a member who has too many under way, until they end", () =>
    Effect.gen(function* () {
      const begin = CsvExportService.records("chores", { query: "" })
      const refusal = yield* Effect.replicateEffect(begin, limits.exportsPerMember).pipe(
        Effect.zipRight(asNew("clerk")(begin)),
        Effect.zipRight(Effect.flip(begin)),
        Effect.scoped,
      )
      expect(refusal).toMatchObject({ reason: "tooManyCalls" })
      expect(yield* Effect.isSuccess(begin)).toBe(true)
    }).pipe(asNew("clerk")),
  )
})
