import { HttpServerError } from "@effect/platform"
import { SqlError } from "@effect/sql"
import { expect, it } from "@effect/vitest"
import { Config, Effect } from "effect"
import { explain } from "./explain.ts"
import { readyMessage } from "./ready-message.ts"
import { environmentOr } from "./setting-defaults.ts"

const refused = new AggregateError([new Error("connect ECONNREFUSED ::1:5432")])

it.each([
  [
    new HttpServerError.ServeError({ cause: { code: "EADDRINUSE", port: 3000 } }),
    "Port 3000 is in use: stop what is using it, or set PORT to another.",
  ],
  [
    new HttpServerError.ServeError({ cause: new Error("listen EACCES:\n  permission denied.") }),
    "The server can't listen on HOST and PORT: listen EACCES: permission denied.",
  ],
  [
    new SqlError.SqlError({ cause: refused }),
    "The database in DATABASE_URL can't be used: connect ECONNREFUSED ::1:5432.",
  ],
])("a failed start is one sentence: %#", (error, sentence) => {
  expect(explain(error)).toBe(sentence)
})

it.effect("a setting that is missing or wrong is named, and a default hides neither", () =>
  Effect.gen(function* () {
    const complaint = (name: string) => Effect.map(Effect.flip(Config.integer(name)), explain)

    expect(yield* Config.integer("ONLY_A_DEFAULT")).toBe(7)
    expect(yield* complaint("NEVER_SET")).toBe("The setting NEVER_SET is missing.")
    expect(yield* complaint("VITEST")).toMatch(/^The setting VITEST is wrong: Expected an integer/)
  }).pipe(Effect.withConfigProvider(environmentOr({ ONLY_A_DEFAULT: "7", VITEST: "1" }))),
)

it.each([
  ["0.0.0.0", "http://127.0.0.1:80"],
  ["::1", "http://[::1]:80"],
  ["app.example", "http://app.example:80"],
])("a server on %s names a URL that a browser can open", (host, url) => {
  expect(readyMessage(host, 80)).toContain(url)
})
