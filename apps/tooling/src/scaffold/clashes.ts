import { Array, Effect, Record } from "effect"
import { foldersOf, isWithin, sources } from "../feature-folders.ts"
import { readFiles } from "../files.ts"
import { identifiersIn, isReservedWord } from "./identifiers.ts"
import { isMarked, unmarked } from "./marks.ts"
import type { Names } from "./names.ts"

// The server answers these paths itself, and Git ignores the last two.
const reservedFolders = /^(api|health|rpcs?|node-modules|test-results)$/

// Postgres reserves these words and `pg_`. The migrator and the cluster make tables of their own.
const reservedTables =
  /^(references|values|pg_.*|effect_sql_migrations|cluster_(locks|messages|migrations|replies|runners))$/

// The RPC client is an object that effects and promises hand on.
const reservedKeys = ["constructor", "prototype", "then"]

const classes = /^export class ([\p{L}\d]+)/gmu
const relations = /create (?:unique )?(?:table|index|view|type) (?:if not exists )?(\w+)/gi
const rpcPrefixes = /Rpc\.make\(\s*"(\w+)\./g
const topics = /\{ name: "(\w+)", needs:/g
const routes = /\bpath: "\/?([\w-]+)/g

const capturesIn = (files: Record<string, string>, pattern: RegExp) =>
  Record.values(files).flatMap((text) =>
    Array.flatMapNullable([...text.matchAll(pattern)], ([, capture]) => capture),
  )

const identifiersOf = (files: Record<string, string>) => {
  const perFile = Record.collect(files, (path, text) => {
    const [others, own] = Array.partition(identifiersIn(path, text), isMarked)
    return { others, own: own.map(unmarked) }
  })
  return {
    own: perFile.flatMap(({ own }) => own),
    shadowing: perFile.flatMap(({ own, others }) => Array.intersection(own, others)),
    exported: capturesIn(files, classes).map(unmarked),
  }
}

/** The reasons why a feature can't have this name here, the plainest first. `drafts` are marked. */
export const clashesOf = Effect.fnUntraced(function* (
  root: string,
  names: Names,
  drafts: Record<string, string>,
) {
  const { folder, table, entity, entities } = names
  const all = yield* readFiles(root, ...Record.values(sources))
  const code = Record.filter(all, (_, path) => !/\.(test|test-d|spec)\.|\/testing\//.test(path))
  const { own, shadowing, exported } = identifiersOf(drafts)
  const taken = (pattern: RegExp, ...wanted: Array<string>) =>
    Array.intersection(wanted, capturesIn(code, pattern))
  const reserved = [...own.filter(isReservedWord), ...Array.intersection([entity], reservedKeys)]

  return [
    ...foldersOf(folder)
      .filter((path) => Record.keys(all).some((file) => isWithin(file, [path])))
      .map((path) => `${path} already exists`),
    ...reserved.map((word) => `"${word}" is a reserved word`),
    ...[reservedFolders.exec(folder), reservedTables.exec(table)]
      .flatMap((match) => match ?? [])
      .map((plural) => `"${plural}" is a reserved word, so name another with --plural`),
    ...Array.intersection([table], capturesIn(code, relations)).map(
      (it) => `the database already has "${it}"`,
    ),
    ...taken(rpcPrefixes, entity).map((it) => `there are RPCs named "${it}.…" already`),
    ...taken(topics, entities).map((it) => `there is a topic "${it}" already`),
    ...taken(routes, folder).map((it) => `there is a page at /${it} already`),
    ...[...shadowing, ...taken(classes, ...exported)].map(
      (identifier) => `the code already uses "${identifier}" for something else`,
    ),
  ]
})
