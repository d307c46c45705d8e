import { Effect, Either, Option } from "effect"
import { join } from "node:path"
import { sources } from "../feature-folders.ts"
import { textAt } from "../files.ts"
import { findFeature } from "./find-feature.ts"
import type { Names } from "./names.ts"
import { NoSuchFeatureError } from "./scaffold-errors.ts"

/** What release 2 scaffolded has a kind, which serves as a source too. */
const byKind = (names: Names): Names => ({
  ...names,
  source: `${names.entity}Kind`,
  sourceFile: `${names.file}-kind.ts`,
  hasRule: false,
})

/** A feature can be referred to if it has a source. Its routes tell how to link to it. */
export const findParent = Effect.fnUntraced(function* (root: string, { label, file }: Names) {
  const web = join(root, sources.web)
  const withSource = yield* findFeature(web, label, "-source.ts")
  const withKind = yield* findFeature(web, label, "-kind.ts")
  const names = yield* Either.fromOption(
    Option.orElse(withSource, () => Option.map(withKind, byKind)),
    () =>
      new NoSuchFeatureError({
        message: `There is no feature "${file}" to refer to. Name it in the singular, and scaffold it first.`,
      }),
  )
  const routes = yield* textAt(join(web, "features", names.folder, `${file}-routes.tsx`))
  const param = /path: "[\w-]+\/\$(\w+)"/.exec(Option.getOrElse(routes, () => ""))?.[1]
  const contract = yield* textAt(join(root, sources.domain, "features", names.folder, "feature.ts"))
  const prefix = /needs: "(\w+\.)read"/.exec(Option.getOrElse(contract, () => ""))?.[1]
  return { ...names, idParam: param ?? names.idParam, permissionPrefix: prefix ?? "" }
})
