import { defineConfig } from "vitest/config"

// The first example waits for ESLint and the compiler to start.
export default defineConfig({ test: { testTimeout: 120_000 } })
