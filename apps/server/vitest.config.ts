import { defineConfig } from "vitest/config"

export default defineConfig({
  test: {
    globalSetup: "src/database/testing/main.ts",
    setupFiles: "src/testing/before-each-file.ts",
    // Importing Effect anew for each file would take longer than the tests.
    isolate: false,
    typecheck: { enabled: true },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
