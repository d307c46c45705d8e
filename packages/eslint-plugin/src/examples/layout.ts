import { at, breaches, correct, type Examples } from "./example.ts"

const banned = (...modules: Array<string>) =>
  breaches("no-restricted-imports", ...modules.map((module) => `import "${module}"`))

export const layout: Examples = {
  "the domain has no I/O, Node or React": at(
    "packages/domain/src/*.ts",
    correct(`export { HttpApiGroup } from "@effect/platform"; export { Rpc } from "@effect/rpc"`),
    banned("node:fs", "fs", "react", "@effect/sql", "@effect/platform-node", "@app/form"),
    banned("@effect/platform/HttpClient"),
    breaches("no-restricted-imports", `export { FileSystem } from "@effect/platform"`),
  ),
  "imports run one way": [
    ...at("packages/form/src/*.ts", correct(`import "react"`), banned("@app/domain/bill")),
    ...at("apps/server/src/*.ts", correct(`import "@app/domain/bill"`), banned("@app/form")),
    ...at("apps/web/src/*.ts", correct(`import "@app/form"`), banned("@app/server/app")),
    ...at("apps/e2e/src/*.ts", banned("@app/bench")),
    ...at(
      "apps/web/src/*.ts",
      breaches("import-x/no-relative-packages", `import "../../server/vitest.config.ts"`),
    ),
  ],
  "shared folders import no feature": [
    "apps/web/src/ui/*.tsx",
    "apps/server/src/database/*.ts",
    "apps/server/src/telemetry/*.ts",
  ].flatMap((path) =>
    at(
      path,
      correct(`import "@app/domain/values/text"`),
      breaches("import-x/no-restricted-paths", `import "@app/domain/auth/permission"`),
    ),
  ),
  "modules form no cycle": at(
    "packages/eslint-plugin/src/support/rule.ts",
    // The real file of that name is imported by ban.ts.
    breaches("import-x/no-cycle", `export { ban } from "./ban.ts"`),
  ),
  "files are short, and named in kebab-case": [
    ...at("apps/web/src/*-page.test.tsx", correct("export {}")),
    ...at("apps/web/src/BillPage.tsx", breaches("app/kebab-case-files", "export {}")),
    ...at("apps/web/src/open_bills/*.ts", breaches("app/kebab-case-files", "export {}")),
    ...breaches("max-lines", `export {}${"\n".repeat(201)}`),
  ],
  "exported functions state their types": [
    correct("export const double = (n: number): number => n * 2"),
    correct("export const double: (n: number) => number = (n) => n * 2"),
    correct("export const times = (a: number) => (b: number): number => a * b"),
    correct("export const text = (max: number) => Schema.String.pipe(Schema.maxLength(max))"),
    correct("export const LogLive = (text: string) => Layer.effectDiscard(Effect.log(text))"),
    ...at("apps/web/src/*.ts", correct("export const counter = (n: number) => Atom.make(n)")),
    ...at("apps/web/src/*.test.ts", correct("export const double = (n: number) => n * 2")),
    ...breaches(
      "app/annotated-exports",
      "export const double = (n: number) => n * 2",
      "export function double(n: number) { return n * 2 }",
      "const double = (n: number) => n * 2; export { double }",
      "export default (n: number) => Effect.succeed(n)",
    ),
  ],
}
