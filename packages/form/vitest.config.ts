import { defineProject } from "vitest/config"

export default defineProject({
  test: {
    name: "form",
    environment: "happy-dom",
    isolate: false,
    testTimeout: 120_000,
  },
})
