import { Effect, Encoding, Record } from "effect"
import { median, rounded, target } from "../support/figures.ts"
import { load } from "./load.ts"
import { meterNumber, personId, phoneNumber } from "./seed.ts"
import type { Stage } from "./stage.ts"
import { fullPage, type Call } from "./workloads.ts"

const rounds = 3

const finding = (query: string, text: string): Call => ({
  ...fullPage(query),
  isRight: (reply) => reply.includes(text),
})

const byName = (query: string) => finding(query, `"items":[{`)

const byNumber = (queryOf: (n: number) => string) =>
  [11, 2222, 33_333, 77_777, 99_000].map((n) => finding(queryOf(n), `"id":"${personId(n)}"`))

const misspelt = (query: string) => finding(query, `"similar":[{`)

/** Each kind runs from its commonest case to a rarer one, as they take different ways. */
const searches = {
  "a surname": ["Smith", "Brown", "Walker", "Clark", "Kowalski"].map(byName),
  "a common first name": ["Mary", "James", "Sarah", "Jennifer", "Zoë"].map(byName),
  "two words": ["Mary Smith", "Jones, David", "Sarah Taylor", "Ann Evans", "john eastwick"].map(
    byName,
  ),
  "a phone": byNumber(phoneNumber),
  "a meter": byNumber(meterNumber),
  "a misspelt name": ["Smiht", "Wiliams", "Mary Jonse", "Jenifer", "Kowalsky"].map(misspelt),
}

/** These have no target: nothing shorter than three characters is indexed. */
const shortSearches = ["e", "z", "qx"].map((query) => finding(query, `"items":`))

/** One clerk on a server of their own, so that a call's time includes no queueing. */
const clerkAt = Effect.fnUntraced(function* ({ persons, sql, start }: Stage) {
  const server = yield* start("ours")
  const alone = { ...server, cookies: server.cookies.slice(0, 1) }
  const [deep] =
    yield* sql`select name, id from persons order by name, id offset ${persons * 0.9} limit 1`

  yield* load(server, () => fullPage(""), "5 seconds")
  return {
    deepPage: fullPage("", Encoding.encodeBase64Url(JSON.stringify(deep))),
    latencyOf: (call: Call) =>
      Effect.map(
        load(alone, () => call, "250 millis"),
        ({ medianMs }) => medianMs,
      ),
  }
})

export const compareSizes = Effect.fnUntraced(function* (small: Stage, large: Stage) {
  const [inSmall, inLarge] = yield* Effect.all([clerkAt(small), clerkAt(large)])

  // The first page is timed beside each call, so that a change in the machine's load cancels out.
  const measure = (call: Call, callInLarge: Call = call) =>
    Effect.all({
      small: inSmall.latencyOf(call),
      large: inLarge.latencyOf(callInLarge),
      firstPage: inLarge.latencyOf(fullPage("")),
    }).pipe(
      Effect.replicateEffect(rounds),
      Effect.map((runs) => ({
        small: median(runs.map(({ small }) => small)),
        large: median(runs.map(({ large }) => large)),
        growth: median(runs.map(({ small, large }) => large / small)),
        inPages: median(runs.map(({ large, firstPage }) => large / firstPage)),
      })),
    )
  const measureEach = (calls: ReadonlyArray<Call>) => Effect.forEach(calls, (call) => measure(call))

  const pages = yield* Effect.all({
    "first page": measure(fullPage("")),
    "deep page": measure(inSmall.deepPage, inLarge.deepPage),
  })
  const kinds = yield* Effect.all(Record.map(searches, measureEach))
  const short = yield* measureEach(shortSearches)

  const times = Record.map({ ...kinds, "one or two letters": short }, (all) => ({
    small: median(all.map(({ small }) => small)),
    large: median(all.map(({ large }) => large)),
    "slowest in large": Math.max(...all.map(({ large }) => large)),
  }))

  return {
    "Scale: median ms at 100,000 and 1,000,000 persons": {
      ...Record.map(pages, ({ small, large }) => Record.map({ small, large }, rounded)),
      ...Record.map(times, Record.map(rounded)),
    },
    "Scale: large / small, for a search the worst of its five": {
      ...Record.map(pages, ({ growth }) => target(growth, 2)),
      ...Record.map(kinds, (all) => target(Math.max(...all.map(({ growth }) => growth)), 3)),
    },
    "Scale: a search / the first page, the worst of its five": Record.map(kinds, (all) =>
      target(Math.max(...all.map(({ inPages }) => inPages)), 5),
    ),
  }
})
