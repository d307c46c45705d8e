import { defineConfig } from "vitest/config"
import { releasedPaths } from "./released-paths.ts"

// The type tests, `*.test-d.ts`, have nothing to run: `pnpm typecheck` checks them.
export default defineConfig({
  test: {
    projects: ["packages/*", "apps/server", "apps/web", "apps/tooling"],
    // A new process for each file would import Effect anew, which takes longer than the tests.
    // A project's own setting counts only when Vitest is started in its folder.
    isolate: false,
    // Vitest would leave a core free, but most tests wait for Postgres or a server.
    maxWorkers: "100%",
    // Some tests cause a defect on purpose, which is logged.
    silent: "passed-only",
    coverage: {
      include: ["packages/{domain,form}/src/**", "apps/server/src/**/*.ts"],
      exclude: ["**/*.{test,test-d}.{ts,tsx}", "**/testing/**", ...releasedPaths],
      reporter: [["text", { skipFull: true }], "html"],
      thresholds: {
        "packages/domain/src/**": { lines: 100, branches: 100 },
        "packages/form/src/**": { lines: 100, branches: 100 },
        "apps/server/src/**": { lines: 95 },
      },
    },
  },
})
