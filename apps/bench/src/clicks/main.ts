import { temporaryDataDir } from "@app/server/database/testing/temporary-data-dir"
import { launchServer } from "@app/server/testing/launch-server"
import { Command, FetchHttpClient } from "@effect/platform"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import type { Browser } from "@playwright/test"
import { Config, Console, Effect, Record } from "effect"
import { join } from "node:path"
import { launchChromium } from "../support/chromium.ts"
import { median, rounded, target } from "../support/figures.ts"
import { visit } from "./visit.ts"

const builtServer = join(import.meta.dirname, "../../../server/dist/local.js")

// What the longer one adds is all waiting, so the two together count the round trips.
const [short, long] = [50, 500]

const mostRoundTrips = {
  "A row, with no rest": 1,
  Edit: 1,
  Save: 1,
  "Back to the list": 0,
  "A row, after a rest": 0,
  "A record's address, cold": 2,
}

type Times = Record<keyof typeof mostRoundTrips, number>

const list = { selectors: ["tbody tr"], heading: "Persons" }
const form = { selectors: ["form input"], heading: "Edit person" }
const record = { selectors: ["article", "section ol li"], heading: "" }

const walk = Effect.fnUntraced(function* (browser: Browser, url: string, latency: number) {
  const { page, settle, click, back, load } = yield* visit(browser, url, latency)
  const rows = page.locator("tbody a")
  const step = <E>(timed: Effect.Effect<number, E>) => Effect.andThen(settle, timed)

  yield* load("/persons?filter.service=Water", list)
  const noRest = yield* step(click(rows.nth(0), record))
  const path = page.url()
  const toList = yield* step(back(list))
  yield* Effect.promise(() => rows.nth(1).hover())
  const afterRest = yield* step(click(rows.nth(1), record))

  yield* Effect.promise(() => page.mouse.move(0, 0))
  const edit = yield* step(click(page.getByRole("link", { name: "Edit person" }), form))
  const name = `${yield* Effect.promise(() => page.getByLabel("Name").inputValue())}a`
  yield* Effect.promise(() => page.getByLabel("Name").fill(name))
  const saveButton = page.getByRole("button", { name: "Save changes" })
  const save = yield* step(click(saveButton, { ...record, heading: name }))

  const cold = yield* Effect.flatMap(visit(browser, url, latency), (tab) => tab.load(path, record))
  return {
    "A row, with no rest": noRest,
    Edit: edit,
    Save: save,
    "Back to the list": toList,
    "A row, after a rest": afterRest,
    "A record's address, cold": cold,
  } satisfies Times
}, Effect.scoped)

const program = Effect.gen(function* () {
  const rounds = yield* Config.withDefault(Config.integer("ROUNDS"), 5)
  const DATA_DIR = yield* temporaryDataDir
  const { url } = yield* launchServer(Command.make(process.execPath, builtServer), { DATA_DIR })
  const browser = yield* launchChromium
  const walks = yield* Effect.replicateEffect(
    Effect.all({ short: walk(browser, url, short), long: walk(browser, url, long) }),
    rounds,
  )

  yield* Console.log(`From the click to the paint, with ${short} ms added to each round trip`)
  yield* Console.table(
    Record.map(mostRoundTrips, (most, name) => {
      const fast = median(walks.map((times) => times.short[name]))
      const slow = median(walks.map((times) => times.long[name]))
      const roundTrips = Math.max(0, Math.round((slow - fast) / (long - short)))
      return { "× the round trip": rounded(fast / short), ...target(roundTrips, most) }
    }),
  )
})

program.pipe(
  Effect.scoped,
  Effect.provide([NodeContext.layer, FetchHttpClient.layer]),
  NodeRuntime.runMain,
)
