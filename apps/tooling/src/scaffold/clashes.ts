import { FileSystem } from "@effect/platform"
import { Array, Effect, Record } from "effect"
import { join } from "node:path"
import { readFiles } from "../files.ts"
import { generate, sources } from "./generate.ts"
import { identifiersIn, isReservedWord } from "./identifiers.ts"
import type { Names } from "./names.ts"

// The build serves /assets, and Git ignores the others.
const reservedFolders = /^(assets|node-modules|test-results)$/

// Postgres reserves these words and `pg_`. The migrator and the cluster make tables of their own.
const reservedTables =
  /^(references|values|pg_.*|effect_sql_migrations|cluster_(locks|messages|migrations|replies|runners))$/

// React gives these props a meaning, and the RPC client is an object that effects and promises hand on.
const reservedKeys = ["constructor", "key", "prototype", "ref", "then"]

const capturesIn = (files: Record<string, string>, pattern: RegExp) =>
  Record.values(files).flatMap((text) =>
    Array.flatMapNullable([...text.matchAll(pattern)], ([, capture]) => capture),
  )

const exportsIn = (files: Record<string, string>) =>
  capturesIn(files, /^export (?:class|const|interface|type) ([\w$]+)/gm)

const relationsIn = (files: Record<string, string>) =>
  capturesIn(files, /create (?:unique )?(?:table|index|view|type) (?:if not exists )?(\w+)/gi)

const unmarked = (identifier: string) => identifier.replace("$", "")

/** Generates the feature with a `$` in its name, which tells its identifiers from all others. */
const identifiersOf = Effect.fnUntraced(function* (root: string, names: Names) {
  const { Entity, entity, entities } = names
  const marked = { ...names, Entity: `${Entity}$`, entity: `${entity}$`, entities: `${entities}$` }
  const files = yield* generate(root, marked)
  const perFile = Record.collect(files, (path, text) => {
    const [others, own] = Array.partition(identifiersIn(path, text), (it) => it.includes("$"))
    return { others, own: own.map(unmarked) }
  })
  return {
    own: perFile.flatMap(({ own }) => own),
    shadowing: perFile.flatMap(({ own, others }) => Array.intersection(own, others)),
    exported: exportsIn(files)
      .filter((it) => it.includes("$"))
      .map(unmarked),
  }
})

/** The reasons why a feature can't have this name here, the plainest first. */
export const clashesOf = Effect.fnUntraced(function* (root: string, names: Names) {
  const fs = yield* FileSystem.FileSystem
  const { folder, table, entity } = names
  const folders = yield* Effect.filter(
    Record.values(sources).map((source) => `${source}/${folder}`),
    (path) => fs.exists(join(root, path)),
  )
  const code = yield* readFiles(root, ...Record.values(sources))
  const { own, shadowing, exported } = yield* identifiersOf(root, names)
  const reserved = [
    ...own.filter(isReservedWord),
    ...[folder].filter((it) => reservedFolders.test(it)),
    ...[table].filter((it) => reservedTables.test(it)),
    ...Array.intersection([entity], reservedKeys),
  ]

  return [
    ...folders.map((path) => `${path} already exists`),
    ...reserved.map((word) => `"${word}" is a reserved word`),
    ...Array.intersection([table], relationsIn(code)).map(
      (it) => `the database already has "${it}"`,
    ),
    ...[...shadowing, ...Array.intersection(exported, exportsIn(code))].map(
      (identifier) => `the code already uses "${identifier}" for something else`,
    ),
  ]
})
