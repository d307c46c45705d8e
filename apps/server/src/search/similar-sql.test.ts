import { expect, layer } from "@effect/vitest"
import { Array, Effect } from "effect"
import { ShopsTest, titled, withShops } from "./testing/shops.ts"

const heardAs = {
  "Marta Quillfeather": ["Quilfeather", "Kwilfether marta"],
  "Jo Day-Smith": ["Smiht", "Smythe", "Mrs Smythe"],
  "Catherine Fox": ["Kathryn"],
  "Uwe Meyer": ["Maier", "Meier", "Mayr"],
  "Eve Thompson": ["Tomson", "Thomsen"],
  "Ewa Kowalczyk": ["Kovalchik", "Kowalchick"],
  "Pat O’Brien": ["O Brian", "OBrian"],
  "Una McDonald": ["MacDonald", "Mac Donnald"],
  "Udo Novakovic": ["Nowakowitch"],
  "Zac Knight": ["Nite"],
}

layer(ShopsTest)("near titles", (it) => {
  it.effect.each(Object.entries(heardAs))("%s is the nearest to %j", ([title, queries]) =>
    Effect.gen(function* () {
      const { titlesNear } = yield* withShops(titled(...Object.keys(heardAs)))
      const nearest = yield* Effect.forEach(queries, (query) =>
        Effect.map(titlesNear(query), ([first]) => [query, first]),
      )
      expect(nearest).toEqual(queries.map((query) => [query, title]))
    }),
  )

  it.effect("leave out what is far, and what matches", () =>
    Effect.gen(function* () {
      const { titlesNear } = yield* withShops(titled(...Object.keys(heardAs)))
      const queries = ["Quilfeather Fox", "Xylophone", "%", "Quillfeather", "㌀".repeat(200)]

      expect(yield* Effect.forEach(queries, titlesNear)).toEqual(queries.map(() => []))
    }),
  )

  it.effect("aren't crowded out by those near a name without its prefix", () =>
    Effect.gen(function* () {
      const crowd = Array.makeBy(120, (n) => `Bryan Cole ${String(n)}`)
      const { titlesNear } = yield* withShops(titled(...crowd, "Pat O’Brien"))

      expect((yield* titlesNear("O Brian"))[0]).toBe("Pat O’Brien")
    }),
  )
})
