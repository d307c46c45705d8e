import type { KnipConfig } from "knip"

// Besides what the package scripts name, these are started as processes or bundled by path.
export default {
  workspaces: {
    "apps/bench": {
      entry: [
        "src/server/peers/{trpc,fastify}.ts",
        "src/forms/page/main.tsx",
        "src/forms/peers/*.test-d.tsx",
      ],
    },
    "apps/e2e": { entry: ["src/forms/rows-page.tsx"], ignoreBinaries: ["nginx"] },
    "apps/web": { entry: ["src/gallery/main.tsx"] },
    "apps/tooling": { entry: ["src/*/main.ts"] },
    "apps/server": { entry: ["src/{main,local,reset-password}.ts"], includeEntryExports: true },
    "packages/domain": { includeEntryExports: true },
  },
  ignoreExportsUsedInFile: { interface: true, type: true },
} satisfies KnipConfig
