import { at, breaches, correct, type Examples } from "./example.ts"

const given = `export declare const [isLate, isPaid]: [boolean, boolean]
export declare const [note, check, remind]: [string | undefined, () => boolean, () => void]
`

export const effects: Examples = {
  "11. no if, nor anything that stands in for one": [
    correct(`${given}export const isDue = (isLate && !isPaid) || check()`),
    correct(`Schema.Int.pipe(Schema.filter((total) => total > 0 || "Enter a total."))`),
    correct(`declare const withRules: (rules: Record<string, (n: number) => true | string>) => void
      withRules({ total: (total) => total > 0 || "Enter a total." })`),
    correct(`${given}export const size = note?.length ?? 0`),
    ...breaches(
      "app/no-branching",
      `${given}if (isLate) remind()`,
      `${given}switch (note) { case "late": remind() }`,
      `${given}export const fee = isLate ? 5 : 0`,
      `${given}Effect.sync(() => isLate && remind())`,
      `${given}export const fee = (isLate && 5) || 0`,
      `${given}export const verdict = isPaid || "Pay first."`,
      `${given}export const bill = { note }; bill.note ??= "late"`,
    ),
    ...breaches(
      ["@typescript-eslint/no-unused-expressions", "app/no-branching"],
      `${given}isLate && check()`,
      `${given}isPaid || check()`,
      `${given}note ?? check()`,
    ),
    ...breaches(
      ["@typescript-eslint/no-meaningless-void-operator", "app/no-branching"],
      `${given}void (isLate && check())`,
    ),
    ...at(
      "apps/web/src/*.tsx",
      correct(
        `${given}export const pay = <button disabled={isLate && isPaid}>{note ?? ""}</button>`,
      ),
      breaches(
        "app/no-branching",
        `${given}export const notice = <p>{isLate && <b>Late</b>}</p>`,
        `${given}export const notice = <p>{isLate || isPaid}</p>`,
        `${given}export const notice = <p title={(isLate && "Late") || undefined} />`,
      ),
    ),
  ],
  "11. no Option, Either or Effect is thrown away": [
    correct("export const run = Effect.gen(function* () { yield* Effect.option(Effect.void) })"),
    correct("export const doubled = [1].map((n) => Option.some(n * 2))"),
    ...breaches(
      "app/no-discarded",
      "{ Option.map(Option.some(1), String) }",
      "{ Either.right(1) }",
      "export const run = Effect.sync(() => { Effect.log(1) })",
      "export const run = Effect.sync(() => { void Effect.log(1) })",
      "[1].forEach((n) => Effect.log(n))",
    ),
  ],
  "15. logs go through Effect": [
    correct(`Effect.log("Paid").pipe(Effect.annotateLogs({ total: 5 }))`),
    ...breaches(
      "app/no-console",
      `console.log("Paid")`,
      `globalThis.console.error("Paid")`,
      `import { log } from "node:console"; log("Paid")`,
      `Console.log("Paid")`,
      `process.stdout.write("Paid")`,
    ),
  ],
  "16. settings come from Config": [
    correct(`Config.all([Config.string("HOST"), Config.redacted("ADMIN_PASSWORD")])`),
    correct(`Config.redacted(Config.url("DATABASE_URL"))`),
    correct(`Config.nonEmptyString("ADMIN_PASSWORD").pipe(Config.redacted)`),
    ...breaches(
      "app/no-process-env",
      "export const port = process.env.PORT",
      "const { env } = process; export const port = env.PORT",
      `import { env } from "node:process"; export const port = env.PORT`,
      `declare global { interface ImportMeta { env: object } }
      export const settings = import.meta.env`,
    ),
    ...breaches("app/redacted-secrets", `Config.string("ADMIN_PASSWORD")`),
  ],
  "17. time comes from the clock": [
    correct("Effect.all([DateTime.now, Clock.currentTimeMillis])"),
    correct("export const iso = (date: Date): string => date.toISOString()"),
    ...breaches(
      "app/no-date",
      "Date.now()",
      "new Date()",
      "Date()",
      "DateTime.unsafeNow()",
      "Clock.make()",
    ),
  ],
  "22. tests come from @effect/vitest": at(
    "apps/server/src/*.test.ts",
    correct(`import { it } from "@effect/vitest"; it.effect("runs", () => Effect.void)`),
    breaches("no-restricted-imports", `import { it } from "vitest"; it("runs", () => 1)`),
    breaches(
      "app/no-run",
      `import { it } from "@effect/vitest"; it("runs", () => Effect.runPromise(Effect.void))`,
    ),
  ),
}
