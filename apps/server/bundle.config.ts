import { cpSync } from "node:fs"
import { createRequire } from "node:module"
import { resolve } from "node:path"
import { build, type BuildOptions } from "rolldown"

const outdir = resolve(import.meta.dirname, process.argv[2] ?? "dist")

// A bundle needs nothing installed: even argon2's native addon is copied beside it.
// Rolldown sees through Effect's namespaces, so the bundle holds only what is used.
const bundle = (entry: string): BuildOptions => ({
  cwd: import.meta.dirname,
  input: `src/${entry}.ts`,
  platform: "node",
  transform: { target: "node20.19" },
  resolve: { mainFields: ["module", "main"] },
  moduleTypes: { ".node": "copy" },
  output: {
    dir: outdir,
    codeSplitting: false,
    comments: { jsdoc: false },
    sourcemap: true,
    sourcemapExcludeSources: true,
  },
})

await build(["main", "local", "reset-password"].map(bundle))

// The server reads this list only when it needs it, and finds it as it would find a module.
for (const file of ["src/passwords.json", "NOTICE.md"]) {
  const name = `@zxcvbn-ts/language-common/${file}`
  cpSync(createRequire(import.meta.url).resolve(name), resolve(outdir, "node_modules", name))
}
