import { buildSync } from "esbuild"

// The bundles need no node_modules: even argon2's native addon is copied beside them.
buildSync({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["src/main.ts", "src/local.ts"],
  outdir: process.argv[2] ?? "dist",
  bundle: true,
  platform: "node",
  target: "node20.19",
  format: "esm",
  mainFields: ["module", "main"],
  loader: { ".node": "copy" },
  sourcemap: true,
  sourcesContent: false,
  // CommonJS dependencies load Node's own modules by `require`.
  banner: {
    js: `const require = process.getBuiltinModule("module").createRequire(import.meta.url);`,
  },
  logLevel: "warning",
})
