import { Array, Effect, Encoding, Record } from "effect"
import { median, rounded, target } from "../support/figures.ts"
import { load } from "./load.ts"
import type { Stage } from "./stage.ts"
import { fullPage, selectiveSearch, type Workload } from "./workloads.ts"

const rounds = 5

const letters = Array.makeBy(26, (index) => String.fromCharCode(97 + index))

/** One clerk on a server of their own, so that a call's time includes no queueing. */
const clerkAt = Effect.fnUntraced(function* ({ persons, sql, start }: Stage) {
  const server = yield* start("ours")
  const alone = { ...server, cookies: server.cookies.slice(0, 1) }
  const latencyOf = (workload: Workload) =>
    Effect.map(load(alone, workload, "500 millis"), ({ medianMs }) => medianMs)

  const [deep] =
    yield* sql`select name, id from persons order by name, id offset ${persons * 0.9} limit 1`
  const cursor = Encoding.encodeBase64Url(JSON.stringify(deep))

  yield* load(server, () => fullPage(""), "5 seconds")
  const round = Effect.all({
    "first page": latencyOf(() => fullPage("")),
    "deep page": latencyOf(() => fullPage("", cursor)),
    "selective search": latencyOf(selectiveSearch),
  })
  // A letter may match nobody.
  const searchFor = (letter: string) =>
    latencyOf(() => ({ ...fullPage(letter), isRight: (reply) => reply.includes(`"items":`) }))
  return { round, searchFor }
})

export const compareSizes = Effect.fnUntraced(function* (small: Stage, large: Stage) {
  const [inSmall, inLarge] = yield* Effect.all([clerkAt(small), clerkAt(large)])
  const runs = yield* Effect.replicateEffect(
    Effect.all({ small: inSmall.round, large: inLarge.round }),
    rounds,
  )
  const byLetter = yield* Effect.forEach(letters, inLarge.searchFor)

  const at = (size: "small" | "large", name: keyof (typeof runs)[number]["small"]) =>
    median(runs.map((run) => run[size][name]))
  const pages = Record.fromIterableWith(
    ["first page", "deep page", "selective search"] as const,
    (name) => [name, { small: at("small", name), large: at("large", name) }],
  )
  const firstPage = at("large", "first page")

  return {
    "Scale: median ms at 100,000 and 1,000,000 persons": Record.map(pages, Record.map(rounded)),
    "Scale: median ms of a one-letter search": Record.fromEntries(
      Array.zip(letters, byLetter.map(rounded)),
    ),
    "Scale: targets": {
      ...Record.mapEntries(pages, (times, name) => [
        `${name}: large / small`,
        target(times.large / times.small, 2),
      ]),
      "the median letter / first page": target(median(byLetter) / firstPage, 10),
      "the slowest letter / first page": target(Math.max(...byLetter) / firstPage, 10),
    },
  }
})
