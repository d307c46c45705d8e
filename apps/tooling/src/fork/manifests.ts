import { FileSystem } from "@effect/platform"
import { Array, Effect, Option, Predicate, Record, Schema } from "effect"
import { join, posix } from "node:path"
import { isWithin, specifiersIn } from "../feature-folders.ts"
import { readFiles, textAt } from "../files.ts"
import { workspacesIn } from "../workspaces.ts"

const Names = Schema.optionalWith(Schema.Record({ key: Schema.String, value: Schema.String }), {
  default: () => ({}),
})

const Manifest = Schema.Struct({
  exports: Names,
  dependencies: Names,
  devDependencies: Names,
})

const readManifest = Schema.decode(Schema.parseJson(Manifest))
const readPeers = Schema.decodeOption(Schema.parseJson(Schema.Struct({ peerDependencies: Names })))
const readJson = Schema.decode(Schema.parseJson(Schema.Object))

/** The text of a JSON file, less some keys of its inner objects. All else keeps its order. */
export const withoutKeys = Effect.fnUntraced(function* (json: string, keys: ReadonlyArray<string>) {
  const trimmed = (value: unknown) =>
    Option.liftPredicate(value, Predicate.isRecord).pipe(
      Option.map(Record.filter((_, key) => !keys.includes(key))),
      Option.getOrElse(() => value),
    )
  const entries = Object.entries(yield* readJson(json))
  return JSON.stringify(Record.map(Record.fromEntries(entries), trimmed), undefined, 2)
})

const packagesIn = (files: Record<string, string>) =>
  Record.values(files)
    .flatMap(specifiersIn)
    .flatMap((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? [])

const peersOf = (workspace: string, name: string) =>
  textAt(join(workspace, "node_modules", name, "package.json")).pipe(
    Effect.map(Option.flatMap(readPeers)),
    Effect.map(
      Option.match({ onNone: () => [], onSome: (it) => Record.keys(it.peerDependencies) }),
    ),
  )

/** A workspace's manifest without what only `removals` needed: their packages and old specifiers. */
const prunedManifest = Effect.fnUntraced(function* (
  root: string,
  workspace: string,
  removals: ReadonlyArray<string>,
) {
  const fs = yield* FileSystem.FileSystem
  const json = yield* fs.readFileString(join(root, workspace, "package.json"))
  const { exports, dependencies, devDependencies } = yield* readManifest(json)
  const code = yield* readFiles(root, `${workspace}/src`)
  const [kept, removed] = Record.partition(code, (_, path) => isWithin(path, removals))

  const orphans = Array.difference(packagesIn(removed), packagesIn(kept))
  const others = Array.difference(Record.keys({ ...dependencies, ...devDependencies }), orphans)
  const peers = yield* Effect.forEach(others, (name) => peersOf(join(root, workspace), name))
  const unused = Array.difference(orphans, peers.flat()).flatMap((name) => [name, `@types/${name}`])
  const dead = Record.filter(exports, (file) => isWithin(posix.join(workspace, file), removals))
  return yield* withoutKeys(json, [...unused, ...Record.keys(dead)])
})

/** The manifest of each workspace that stays, by its path. */
export const prunedManifests = Effect.fnUntraced(function* (
  root: string,
  removals: ReadonlyArray<string>,
) {
  const workspaces = (yield* workspacesIn(root)).filter((folder) => !isWithin(folder, removals))
  return yield* Effect.all(
    Record.fromIterableWith(workspaces, (workspace) => [
      `${workspace}/package.json`,
      prunedManifest(root, workspace, removals),
    ]),
  )
})

/** pnpm-workspace.yaml without the versions and peer rules of packages that no manifest names. */
export const prunedCatalog = (yaml: string, manifests: ReadonlyArray<string>): string => {
  const unused = [...yaml.matchAll(/^ {2}"?([^\s"]+?)"?: \d.*$/gm)]
    .flatMap(([, name]) => name ?? [])
    .filter((name) => !manifests.some((json) => json.includes(`"${name}":`)))
  return unused.reduce(
    (text, name) =>
      text.replace(new RegExp(`^( *#.*\n)* +"?${name}(>[^"]+)?"?: "?\\d.*\n`, "gm"), ""),
    yaml,
  )
}
