import { readdirSync } from "node:fs"
import path from "node:path"
import type { ConfigArray } from "typescript-eslint"

const apps = ["apps/server/src", "apps/web/src"]
const sources = [...apps, "packages/domain/src"]
const shared = ["ui", "database", "telemetry"]
const notFeatures = [...shared, "calls", "http", "start-up", "testing", "values"]

/** Every other folder is a feature, so a new one needs no change here. */
const featuresOf = (root: string) =>
  new Set(
    sources
      .flatMap((source) => readdirSync(path.join(root, source), { withFileTypes: true }))
      .filter((entry) => entry.isDirectory() && !notFeatures.includes(entry.name))
      .map((entry) => entry.name),
  )

export const sharedFoldersImportNoFeature = (root: string): ConfigArray => {
  const target = apps.flatMap((app) => shared.map((folder) => `${app}/${folder}`))
  const zones = [...featuresOf(root)].map((feature) => ({
    target,
    from: sources.map((source) => `${source}/${feature}`),
    message: `This folder serves every feature. Have ${feature} pass in what is needed, or move that out of ${feature}.`,
  }))
  return [
    {
      files: target.map((folder) => `${folder}/**/*.{ts,tsx}`),
      ignores: ["**/*.{test,test-d}.{ts,tsx}"],
      rules: { "import-x/no-restricted-paths": ["error", { basePath: root, zones }] },
    },
  ]
}
