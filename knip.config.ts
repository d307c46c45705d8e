import { posix } from "node:path"
import type { KnipConfig } from "knip"
import { releasedPaths } from "./released-paths.ts"

/** A workspace's entries, with the released paths that it keeps for older features. */
const entries = (workspace: string, ...patterns: Array<string>) => [
  ...patterns,
  ...releasedPaths
    .filter((it) => it.startsWith(workspace))
    .map((it) => posix.relative(workspace, it)),
]

// Besides what the package scripts name, these are started as processes or bundled by path.
// The web's other entries, `support/` and each export that is tagged public are there for features
// to use, so they count as used while there is no feature.
export default {
  workspaces: {
    "apps/bench": {
      entry: [
        "src/server/peers/{trpc,fastify,effect-rpc/main}.ts",
        "src/forms/page/main.tsx",
        "src/forms/peers/*.test-d.tsx",
      ],
    },
    "apps/e2e": {
      entry: entries("apps/e2e", "src/forms/rows-page.tsx", "src/support/*.ts"),
      ignoreBinaries: ["nginx"],
    },
    "apps/web": {
      entry: entries(
        "apps/web",
        "src/gallery/main.tsx",
        "src/features/*/*-source.ts",
        "src/features/*/*-source.ts",
        "src/records/{,filters/}*.{ts,tsx}",
        "src/files/{file-link,upload-input}.tsx",
        "src/{changes/today-atom.ts,history/history.tsx,history/history-query.ts,imports/csv-links.tsx}",
      ),
    },
    "apps/tooling": { entry: ["src/*/main.ts"] },
    "apps/server": {
      entry: entries("apps/server", "src/{main,local,reset-password}.ts"),
      includeEntryExports: true,
      // Loaded by a path that is put together.
      ignoreDependencies: ["@zxcvbn-ts/language-common"],
    },
    "packages/domain": { entry: entries("packages/domain"), includeEntryExports: true },
  },
  tags: ["-deprecated"],
  // `pnpm lint` starts it as a process.
  ignoreDependencies: ["eslint"],
  // `pnpm check:effect` fetches it.
  ignoreBinaries: ["effect-tsgo"],
  ignoreExportsUsedInFile: { interface: true, type: true },
} satisfies KnipConfig
