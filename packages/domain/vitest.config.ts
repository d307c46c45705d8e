import { defineConfig } from "vitest/config"

export default defineConfig({
  // Importing Effect anew for each file would take longer than the tests.
  test: { isolate: false, testTimeout: 60_000 },
})
