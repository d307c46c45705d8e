import { conventions, imports } from "@app/eslint-plugin"
import { releasedPaths } from "./released-paths.ts"

const exempt = (files: Array<string>, rules: Array<string>) => ({
  files,
  rules: Object.fromEntries(rules.map((rule) => [rule, "off"])),
})

const promises = ["app/no-async", "app/no-try", "app/no-throw"]

// Only older features may use a released path. Such paths use each other, from wherever they stood.
const aboutReleasedPaths = [
  {
    rules: {
      "import-x/no-restricted-paths": [
        "error",
        {
          basePath: import.meta.dirname,
          zones: [{ target: ".", from: releasedPaths, message: "It is kept only for older code." }],
        },
      ],
    },
  },
  exempt(releasedPaths, [
    "import-x/no-restricted-paths",
    "@typescript-eslint/no-deprecated",
    "app/imports-go-down",
  ]),
].filter(() => releasedPaths.length > 0)

export default [
  { ignores: ["**/{dist,coverage,test-results,playwright-report,.data}/"] },
  ...conventions(import.meta.dirname),
  ...imports,
  ...aboutReleasedPaths,

  // Entry points provide the layers, run the program and talk to the terminal.
  exempt(
    [
      "apps/server/src/{main,local,reset-password}.ts",
      "apps/web/src/main.tsx",
      "apps/{bench,tooling}/**/main.{ts,tsx}",
      "apps/server/src/database/testing/main.ts",
    ],
    [...promises, "app/no-run", "app/no-layer-provide", "app/no-effect-provide", "app/no-console"],
  ),

  // The server's layers meet here.
  exempt(["apps/server/src/app.ts"], ["app/no-layer-provide"]),

  // A parameter that is added to a released call can't be an `Option`, which typed callers must pass.
  exempt(
    ["packages/domain/src/**/*-url-params.ts", "packages/domain/src/search/{listing,cursor}.ts"],
    ["app/no-nullable"],
  ),

  // A feature that an earlier release scaffolded leaves out what was added to its description since.
  exempt(["packages/domain/src/feature.ts"], ["app/no-nullable"]),

  // A test may need a fresh layer of its own, and nothing imports it.
  exempt(["**/*.{test,test-d}.{ts,tsx}"], ["app/no-effect-provide", "app/annotated-exports"]),

  // A type test shows that an expression doesn't compile, and says why.
  {
    files: ["**/*.test-d.{ts,tsx}"],
    rules: {
      "@typescript-eslint/ban-ts-comment": [
        "error",
        { "ts-expect-error": "allow-with-description" },
      ],
    },
  },

  // Such an expression is never used, and has the type `any`.
  exempt(
    ["**/*.test-d.{ts,tsx}"],
    [
      "@typescript-eslint/no-unused-expressions",
      ...["argument", "assignment", "call", "member-access", "return"].map(
        (use) => `@typescript-eslint/no-unsafe-${use}`,
      ),
    ],
  ),

  // A form's first values are made in a render, which can't wait for an effect.
  exempt(["apps/web/src/editing/today.ts"], ["app/no-run"]),

  // Tools read their configs before any Effect runs.
  exempt(["**/*.config.ts"], ["app/no-process-env", "app/no-async"]),

  // It runs before Effect is installed.
  exempt(["check-node.js"], ["app/no-branching", "app/no-console"]),

  // Playwright is driven by promises, outside any Effect runtime.
  exempt(["apps/e2e/**/*.ts"], [...promises, "app/no-run", "app/no-process-env"]),

  // Lint rules narrow ESLint's syntax tree, and load faster without Effect.
  exempt(["packages/eslint-plugin/src/{rules,support,configs}/*.ts"], ["app/no-branching"]),

  // These two look at files on the disk, which Node reports missing by an exception.
  exempt(["packages/eslint-plugin/src/rules/{layout,record-writes}.ts"], ["app/no-try"]),

  // The benchmarks measure the example, and go with it.
  exempt(["apps/bench/**"], ["app/no-feature-in-base"]),

  // The peers are written as their own users would write them, or the comparison would be unfair.
  exempt(
    ["apps/bench/src/*/peers/**/*.{ts,tsx}"],
    [
      ...promises,
      "app/no-branching",
      "app/no-console",
      "app/no-date",
      "app/no-process-env",
      "app/no-react-context",
      "app/no-tag-read",
    ],
  ),

  // The compiler can't follow a walk over a schema's syntax tree, and a render has no error channel
  // for a schema that forms don't support. The casts and that one exception are kept together.
  exempt(
    ["packages/form/src/unsafe.ts"],
    ["@typescript-eslint/consistent-type-assertions", "app/no-get-or-throw"],
  ),

  // A form's own errors never cross HTTP.
  exempt(["packages/form/src/**/*.{ts,tsx}"], ["app/error-status"]),
]
