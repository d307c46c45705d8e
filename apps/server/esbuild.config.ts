import { buildSync } from "esbuild"
import { cpSync } from "node:fs"
import { createRequire } from "node:module"
import { resolve } from "node:path"

const outdir = resolve(import.meta.dirname, process.argv[2] ?? "dist")

// The bundles need nothing installed: even argon2's native addon is copied beside them.
buildSync({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["src/main.ts", "src/local.ts", "src/reset-password.ts"],
  outdir,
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

// The server reads this list only when it needs it, and finds it as it would find a module.
for (const file of ["src/passwords.json", "NOTICE.md"]) {
  const name = `@zxcvbn-ts/language-common/${file}`
  cpSync(createRequire(import.meta.url).resolve(name), resolve(outdir, "node_modules", name))
}
