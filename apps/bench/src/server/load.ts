import { Client } from "@effect/platform-node/Undici"
import { Array, Duration, Effect, Order } from "effect"
import pidusage from "pidusage"
import { requestFor } from "./contenders.ts"
import type { Server } from "./stage.ts"
import type { Call, Workload } from "./workloads.ts"

export interface Figures {
  readonly perSecond: number
  readonly medianMs: number
  readonly p99Ms: number
  readonly cpuMsPerCall: number
  readonly megabytes: number
}

/** Succeeds with the time that a call took. A wrong reply ends the benchmark. */
const send = (client: Client, { contender }: Server, cookie: string, call: Call) => {
  const sent = performance.now()
  const headers = { cookie, "content-type": "application/json" }
  return Effect.promise(() =>
    client.request({ ...requestFor[contender](call), headers }).then(({ body }) => body.text()),
  ).pipe(
    Effect.filterOrDie(call.isRight, (reply) => new Error(`${contender} answered ${reply}`)),
    Effect.map(() => performance.now() - sent),
  )
}

const withClient = <A>({ url }: Server, use: (client: Client) => Effect.Effect<A>) =>
  Effect.acquireUseRelease(
    Effect.sync(() => new Client(url)),
    use,
    (client) => Effect.promise(() => client.close()),
  )

export const callOnce = (server: Server, call: Call): Effect.Effect<number> =>
  withClient(server, (client) => send(client, server, Array.unsafeGet(server.cookies, 0), call))

const usageOf = ({ pid }: Server) => Effect.promise(() => pidusage(pid))

/** Each of the server's sessions sends one call after another, on a connection of its own. */
export const load = Effect.fnUntraced(function* (
  server: Server,
  workload: Workload,
  duration: Duration.DurationInput,
) {
  const before = yield* usageOf(server)
  const start = performance.now()
  const end = start + Duration.toMillis(duration)

  const keepCalling = (cookie: string, connection: number) =>
    withClient(server, (client) =>
      Effect.loop(performance.now(), {
        while: (now) => now < end,
        step: () => performance.now(),
        body: () => send(client, server, cookie, workload(connection)),
      }),
    )
  const times = yield* Effect.forEach(server.cookies, keepCalling, { concurrency: "unbounded" })

  const seconds = (performance.now() - start) / 1000
  const after = yield* usageOf(server)
  const sorted = Array.sort(times.flat(), Order.number)
  const quantile = (share: number) => sorted[Math.floor(sorted.length * share)] ?? NaN
  return {
    perSecond: sorted.length / seconds,
    medianMs: quantile(0.5),
    p99Ms: quantile(0.99),
    cpuMsPerCall: (after.ctime - before.ctime) / sorted.length,
    megabytes: after.memory / 2 ** 20,
  } satisfies Figures
})
