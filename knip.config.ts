import type { KnipConfig } from "knip"

// Besides what the package scripts name, these are started as processes or bundled by path.
// `records/`, `support/` and each export that is tagged public are there for features to use, so
// they count as used while there is no feature.
export default {
  workspaces: {
    "apps/bench": {
      entry: [
        "src/server/peers/{trpc,fastify}.ts",
        "src/forms/page/main.tsx",
        "src/forms/peers/*.test-d.tsx",
      ],
    },
    "apps/e2e": {
      entry: ["src/forms/rows-page.tsx", "src/support/*.ts"],
      ignoreBinaries: ["nginx"],
    },
    "apps/web": { entry: ["src/gallery/main.tsx", "src/records/*.{ts,tsx}"] },
    "apps/tooling": { entry: ["src/*/main.ts"] },
    "apps/server": {
      entry: ["src/{main,local,reset-password}.ts"],
      includeEntryExports: true,
      // Loaded by a path that is put together.
      ignoreDependencies: ["@zxcvbn-ts/language-common"],
    },
    "packages/domain": { includeEntryExports: true },
  },
  ignoreExportsUsedInFile: { interface: true, type: true },
} satisfies KnipConfig
