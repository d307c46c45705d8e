import { FileSystem } from "@effect/platform"
import { Array, Effect, Order, Record, String } from "effect"
import { join } from "node:path"
import { sources } from "../feature-folders.ts"
import { readFiles } from "../files.ts"
import type { Names } from "./names.ts"

const neutral = String.split(
  "Shapes Layers Box Bookmark Flag Folder Archive Briefcase Compass Gem Puzzle Star Hexagon Blocks Pin",
  " ",
)

/** Lucide's icon of the feature's own name, or else a neutral one: whichever is used the least. */
export const iconFor = Effect.fnUntraced(function* (root: string, { file, Entity }: Names) {
  const fs = yield* FileSystem.FileSystem
  const icons = join(root, "apps/web/node_modules/lucide-react/dist/esm/icons")
  const own = yield* Effect.filter([Entity], () => fs.exists(join(icons, `${file}.mjs`)))
  const code = Record.values(yield* readFiles(root, sources.web)).join()
  const usesOf = (icon: string) => code.split(new RegExp(`icon: ${icon}(?:Icon)?\\b`)).length
  const [rarest] = Array.sortWith(Array.appendAll(own, neutral), usesOf, Order.number)
  return `${rarest}Icon`
})
