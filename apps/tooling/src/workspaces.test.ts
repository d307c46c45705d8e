import { FileSystem } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { inRepo } from "./paths.ts"
import { workspacesIn } from "./workspaces.ts"

it.effect("tsconfig.projects.json lists every workspace, so `pnpm typecheck` skips none", () =>
  Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const projects = yield* fs.readFileString(inRepo("tsconfig.projects.json"))
    const workspaces = yield* workspacesIn(inRepo())

    expect(workspaces).toContain("apps/server")
    expect(workspaces.filter((folder) => !projects.includes(`"${folder}"`))).toEqual([])
  }).pipe(Effect.provide(NodeContext.layer)),
)
