import { Effect } from "effect"
import { foldersOf } from "../feature-folders.ts"
import { parseName } from "../scaffold/names.ts"
import type { Copy } from "./copy.ts"

const everyType = [
  "user:text",
  "body:longtext:unique",
  "email:email:unique",
  "phone:phone",
  "order:integer:unique",
  "weight:decimal",
  "price:money",
  "done:boolean",
  "dueOn:date",
  "seenAt:datetime",
  "group:choice=Small,Extra large,O'Neil",
  "tags:choices=Red,Green,Blue",
  "sheepId:ref=trial-sheep",
  "ownerId:staff",
  "photo:file",
]

const optional = (field: string) => `${field.replace(":", "2:").replace(":unique", "")}:optional`

const others = [
  "baseURL:text",
  "status:state=Open,InProgress,Done",
  "flockIds:refs=trial-sheep",
  "lines.user:text",
  "lines.price:money:optional",
  "lines.size:choice=Small,Large",
]

/**
 * Two words that are their own plural and have no title; each type, required and optional; and
 * records within those, which only some may see.
 */
export const trialFeatures: ReadonlyArray<ReadonlyArray<string>> = [
  ["trial-sheep", "key:decimal", "motherId:ref=trial-sheep:optional", "kinIds:refs=trial-sheep"],
  ["trial-entry", ...everyType, ...everyType.map(optional), ...others, "--visible-to=ownerId"],
  ["trial-note", "entryId:ref=trial-entry", "body:longtext", "--within=entryId"],
]

// These go through every RPC, topic or demo, and so through the new ones.
const sharedTests = [
  "app-rpcs.test.ts",
  "access.test.ts",
  "hidden-records.test.ts",
  "first-run.test.ts",
]

/** Gives the folder of each. */
export const scaffoldAll = Effect.fnUntraced(function* (
  { pnpm }: Copy,
  features: ReadonlyArray<ReadonlyArray<string>>,
) {
  yield* Effect.forEach(features, (words) => pnpm("scaffold", ...words))
  const names = yield* Effect.forEach(features, ([name = ""]) => parseName(name))
  return names.map(({ folder }) => folder)
})

/** Runs each check that new features could fail. */
export const checkFeatures = Effect.fnUntraced(function* (
  copy: Copy,
  folders: ReadonlyArray<string>,
) {
  const { pnpm } = copy
  const ownFolders = folders.map((folder) => `/features/${folder}/`)
  const paths = folders.flatMap(foldersOf)

  yield* pnpm("format:check")
  yield* pnpm("typecheck")
  yield* pnpm("lint", ...paths)
  yield* pnpm("check:unused")
  yield* pnpm("test", ...sharedTests, ...ownFolders)
  yield* pnpm("test:e2e", ...ownFolders)
})
