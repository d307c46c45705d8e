import { defineProject } from "vitest/config"

// Atoms and the tabs' channel are state of their modules, so each file gets those anew.
export default defineProject({
  test: { name: "web", include: ["src/**/*.test.{ts,tsx}"], isolate: true },
})
