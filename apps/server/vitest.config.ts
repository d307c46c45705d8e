import { defaultInclude, defineConfig } from "vitest/config"

// These need programs besides Node, so they have a command of their own: `pnpm test:system`.
const systemTests = "src/**/*.system.test.ts"

const filesByMode: Record<string, Array<string>> = { system: [systemTests] }

export default defineConfig(({ mode }) => ({
  test: {
    globalSetup: "src/database/testing/main.ts",
    setupFiles: "src/testing/before-each-file.ts",
    // Importing Effect anew for each file would take longer than the tests.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    include: filesByMode[mode] ?? [...defaultInclude, `!${systemTests}`],
  },
}))
