import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join, posix, sep } from "node:path"

const mark = "// Kept for code that an earlier release scaffolded."

const inRepo = (path: string) => join(import.meta.dirname, path)

const entriesOf = (folder: string, recursive = false) =>
  readdirSync(inRepo(folder), { recursive, encoding: "utf8" }).map((name) =>
    posix.join(folder, ...name.split(sep)),
  )

/** The files that only stand in for a module that has moved or gone. Each says so in its first line. */
export const releasedPaths: Array<string> = ["apps", "packages"]
  .flatMap((group) => entriesOf(group).map((workspace) => `${workspace}/src`))
  .filter((source) => existsSync(inRepo(source)))
  .flatMap((source) => entriesOf(source, true))
  .filter((path) => /\.tsx?$/.test(path) && readFileSync(inRepo(path), "utf8").startsWith(mark))
