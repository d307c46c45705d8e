import { readdirSync } from "node:fs"
import path from "node:path"
import type { ConfigArray } from "typescript-eslint"

const apps = ["apps/server/src", "apps/web/src"]
const shared = ["ui", "database", "telemetry"]
const notFeatures = [...shared, "http", "testing"]

/** Every other folder of the server or the web app is a feature, and so is its domain namesake. */
const featuresOf = (root: string) =>
  new Set(
    apps
      .flatMap((app) => readdirSync(path.join(root, app), { withFileTypes: true }))
      .filter((entry) => entry.isDirectory() && !notFeatures.includes(entry.name))
      .map((entry) => entry.name),
  )

export const sharedFoldersImportNoFeature = (root: string): ConfigArray => {
  const target = apps.flatMap((app) => shared.map((folder) => `${app}/${folder}`))
  const zones = [...featuresOf(root)].map((feature) => ({
    target,
    from: [...apps, "packages/domain/src"].map((src) => `${src}/${feature}`),
    message: `This folder serves every feature. Have ${feature} pass in what is needed, or move that out of ${feature}.`,
  }))
  if (zones.length === 0) return []
  return [
    {
      files: target.map((folder) => `${folder}/**/*.{ts,tsx}`),
      ignores: ["**/*.{test,test-d}.{ts,tsx}"],
      rules: { "import-x/no-restricted-paths": ["error", { basePath: root, zones }] },
    },
  ]
}
