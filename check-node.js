// This runs before pnpm installs anything. On an older Node, pnpm would skip the build tools' native
// code, and it would still be missing after Node's upgrade.
import process from "node:process"

// The versions that can require an ES module are the ones that those tools support.
if (!process.features.require_module) {
  process.stderr.write(
    `This needs Node 20.19, or 22.12 or later, and yours is ${process.version}.\n`,
  )
  process.exitCode = 1
}
