import { Effect, Record } from "effect"
import { median, rounded, target } from "../support/figures.ts"
import { load } from "./load.ts"
import type { Stage } from "./stage.ts"
import { pageSize, type Call, type Operation } from "./workloads.ts"

const rounds = 3

/** What a list's page can ask for: each sort in both directions, and each filter by itself. */
export interface Views {
  readonly operation: Operation
  readonly sorts: ReadonlyArray<string>
  /** By their names in the report. A range is tried narrow, middling and wide. */
  readonly filters: Readonly<Record<string, object>>
}

export const personViews: Views = {
  operation: "person.list",
  sorts: ["name", "dateOfBirth", "city", "createdAt"],
  filters: {
    "service, which all have": { service: { in: ["Electricity"] } },
    "service, which nobody has": { service: { in: ["Gas"] } },
    "born on a day": { dateOfBirth: { from: "1975-03-09", to: "1975-03-09" } },
    "born in a month": { dateOfBirth: { from: "1975-03-01", to: "1975-03-31" } },
    "born in a year": { dateOfBirth: { from: "1975-01-01", to: "1975-12-31" } },
    "born since 1975": { dateOfBirth: { from: "1975-01-01" } },
  },
}

/** Each view's first page as a multiple of the plain one, which is timed beside it. */
export const compareViews = Effect.fnUntraced(function* (stage: Stage, views: Views) {
  const server = yield* stage.start("ours")
  const alone = { ...server, cookies: server.cookies.slice(0, 1) }
  const pageOf = (view: object): Call => ({
    operation: views.operation,
    input: { query: "", cursor: null, limit: pageSize, ...view },
    isRight: (reply) => reply.includes(`"items":[`),
  })
  const latencyOf = (view: object) =>
    Effect.map(
      load(alone, () => pageOf(view), "250 millis"),
      ({ medianMs }) => medianMs,
    )

  const all: Record<string, object> = {
    ...Record.fromEntries(
      views.sorts.flatMap((field) =>
        ["asc", "desc"].map(
          (direction) => [`${field} ${direction}`, { sort: { field, direction } }] as const,
        ),
      ),
    ),
    ...Record.map(views.filters, (filter) => ({ filter })),
  }

  yield* load(server, () => pageOf({}), "5 seconds")
  return yield* Effect.all(
    Record.map(all, (view) =>
      Effect.all([latencyOf(view), latencyOf({})]).pipe(
        Effect.replicateEffect(rounds),
        Effect.map((runs) => ({
          ms: rounded(median(runs.map(([own]) => own))),
          ...target(median(runs.map(([own, plain]) => own / plain)), 3),
        })),
      ),
    ),
  )
}, Effect.scoped)
