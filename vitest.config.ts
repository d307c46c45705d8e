import { defineConfig } from "vitest/config"

export default defineConfig({
  test: {
    projects: ["packages/*", "apps/server", "apps/web", "apps/tooling"],
    // Some tests cause a defect on purpose, which is logged.
    silent: "passed-only",
    coverage: {
      include: ["packages/{domain,form}/src/**", "apps/server/src/**/*.ts"],
      exclude: ["**/*.{test,test-d}.{ts,tsx}", "**/testing/**"],
      reporter: [["text", { skipFull: true }], "html"],
      thresholds: {
        "packages/domain/src/**": { lines: 100, branches: 100 },
        "packages/form/src/**": { lines: 100, branches: 100 },
        "apps/server/src/**": { lines: 95 },
      },
    },
  },
})
