import { at, breaches, correct, type Examples } from "./example.ts"

const start = `await Effect.runPromise(Effect.provide(Effect.void, Layer.empty))`
const branch = `export const side = Math.random() > 0.5 ? "heads" : "tails"`
const cast = "export const one = Math.random() as 1"
const setting = "export const port = process.env.PORT"
const casts = "@typescript-eslint/consistent-type-assertions"
const releasedPath = `import "./api/remote.tsx"`

/** What the place may do goes unreported, and the breach beside it doesn't. */
const allows = (path: string, allowed: string, rule: string, breach: string) =>
  at(path, breaches(rule, `${allowed}\n${breach}`))

export const exemptions: Examples = {
  "an exemption lifts only its own rules": [
    ...allows("apps/server/src/main.ts", start, "app/no-branching", branch),
    ...allows("apps/web/src/main.tsx", start, "app/no-process-env", setting),
    ...allows(
      "apps/server/src/app.ts",
      "export const all = Layer.provide(Layer.empty, Layer.empty)",
      "app/no-run",
      "Effect.runSync(Effect.void)",
    ),
    ...allows("apps/web/*.config.ts", setting, casts, cast),
    ...allows("apps/e2e/src/*.ts", "await Promise.resolve()", "app/no-branching", branch),
    ...allows("packages/eslint-plugin/src/rules/*.ts", branch, casts, cast),
    ...allows("apps/bench/src/server/peers/*.ts", `${branch}\n${setting}`, casts, cast),
    ...allows("packages/form/src/unsafe.ts", cast, "app/no-branching", branch),
    ...at("apps/web/src/*.ts", breaches("import-x/no-restricted-paths", releasedPath)),
    ...at("packages/form/src/*.ts", breaches(casts, cast)),
    ...at("apps/server/src/bills/main.ts", breaches("app/no-run", "Effect.runSync(Effect.void)")),
  ],
  "a type test may expect an error, if it says why": at(
    "packages/form/src/*.test-d.ts",
    correct(`// @ts-expect-error text is no number\nexport const one: number = "1"`),
    breaches(
      "@typescript-eslint/ban-ts-comment",
      `// @ts-expect-error\nexport const one: number = "1"`,
    ),
  ),
  "a comment can't turn a rule off": breaches(
    ["eslint", "app/no-branching"],
    `/* eslint-disable */\n${branch}`,
    `${branch} // eslint-disable-line app/no-branching`,
  ),
}
