import { Result } from "@effect-atom/atom-react"
import { expect, it } from "@effect/vitest"
import { Array, Effect, Option, Ref } from "effect"
import { watch } from "../testing/watch.ts"
import { type Page, pagedQuery } from "./paged-query.ts"

const pageOf = (rows: ReadonlyArray<number>, cursor: Option.Option<number>) => {
  const rest = rows.filter((row) => row > Option.getOrElse(cursor, () => 0))
  return {
    items: rest.slice(0, 2),
    nextCursor: Option.filter(Array.get(rest, 1), () => rest.length > 2),
  }
}

const hasRows = (count: number) => (result: Result.Result<Page<number, number>>) =>
  Option.exists(Result.value(result), ({ items }) => items.length === count)

it.scopedLive("grows by a page, and skips no row that was added above the cursor", () =>
  Effect.gen(function* () {
    const rows = yield* Ref.make([20, 30, 40, 50])
    const atom = pagedQuery([], (_, cursor: Option.Option<number>) =>
      Effect.map(rows, (all) => pageOf(all, cursor)),
    )
    const { registry, until } = yield* watch(atom)
    yield* until(hasRows(2))

    yield* Ref.update(rows, Array.prepend(10))
    registry.set(atom, undefined)
    expect(yield* until(hasRows(4))).toMatchObject({ value: { items: [10, 20, 30, 40] } })

    registry.set(atom, undefined)
    expect(yield* until(hasRows(5))).toMatchObject({ value: { nextCursor: Option.none() } })
  }),
)
