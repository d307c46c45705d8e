import { at, breaches, correct, type Examples } from "./example.ts"

const banned = (...modules: Array<string>) =>
  breaches("no-restricted-imports", ...modules.map((module) => `import "${module}"`))

const query = (visibleTo: string, text: string) => `
  declare const sql: (text: string | TemplateStringsArray, ...values: Array<string>) => string
  declare const recordTable: (table: object) => object
  export const ${visibleTo} = "a rule"
  export const table = recordTable({ name: "bills", visibleTo: ${visibleTo} })
  export const rows = sql\`${text}\``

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
  "the base imports no feature": [
    ...at("apps/server/src/features.ts", correct(`import "./features/bills/feature.ts"`)),
    ...at("apps/web/src/features/fines/*.ts", correct(`import "../bills/bill-atoms.ts"`)),
    ...["apps/server/src/*.ts", "apps/web/src/*.test.ts", "apps/e2e/src/*.ts"].flatMap((path) =>
      at(
        path,
        breaches(
          "app/no-feature-in-base",
          `import "./features/bills/feature.ts"`,
          `import "@app/domain/features/bills/bill"`,
        ),
      ),
    ),
  ],
  "the base's folders import only down their order": [
    ...at(
      "apps/server/src/auth/*.ts",
      correct(`import "../database/rows.ts"; import "./actor.ts"`),
      breaches(
        "app/imports-go-down",
        `import "../staff/staff-repo.ts"`,
        `import "../features.ts"`,
        `import "../testing/sample.ts"`,
        `export const load = import("../demo/demo-staff.ts")`,
        `export type { StaffRepo } from "../staff/staff-repo.ts"`,
      ),
    ),
    ...at("apps/server/src/auth/*.test.ts", correct(`import "../staff/staff-repo.ts"`)),
  ],
  "a feature writes a record through its store": at(
    "apps/server/src/features/bills/*.ts",
    correct(
      "export const text = `select * from bills for update; on conflict do update set a = 1`",
    ),
    breaches(
      "app/records-by-store",
      "export const text = `insert into bills (id) values (1)`",
      'export const text = `with gone as (DELETE FROM "bills") select`',
      "export const text = `update public.bills as b\n set total = 0`",
      "export const text = (table: string): string => `update ${table} set total = 0`",
      "export const text = `truncate record_history`",
    ),
  ),
  "a feature reads only the rows that its actor may see": at(
    "apps/server/src/features/bills/*.ts",
    correct(query("everyMember", "select * from bills")),
    correct(query("own", "select * from ${own} join bill_lines using (id)")),
    breaches(
      "app/visible-rows-only",
      query("own", "select * from bills"),
      query("own", 'select * from lines left join public."bills" using (id)'),
      query("own", "select * from lines as l, bills"),
      query("own", "select * from ${sql(own)}"),
      query("everyMember", "select * from record_history"),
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
