import { Effect } from "effect"
import { chooseUser, handOver } from "./as-root.ts"
import { chooseBuild, type Build } from "./builds.ts"
import { majorOf } from "./data-folder.ts"
import { lockFolder } from "./lock.ts"
import type { User } from "./program.ts"

export interface Installation {
  readonly home: string
  readonly user: User
  readonly build: Build
  /** The build's programs, or a copy of them that the user can reach. */
  readonly bin: string
}

const claim = Effect.fnUntraced(function* (home: string, user: User) {
  yield* lockFolder(home)
  const build = yield* chooseBuild(user, yield* majorOf(home))
  return { home, user, build, bin: build.bin } satisfies Installation
})

const claimAsRoot = Effect.fnUntraced(function* (wanted: string) {
  const { home, user } = yield* chooseUser(wanted)
  const installation = yield* claim(home, user)
  return { ...installation, bin: yield* handOver(home, user, installation.bin) }
})

/** Takes a data folder until the scope closes, and settles who serves it, with which Postgres. */
export const install = Effect.fnUntraced(function* (home: string) {
  return yield* Effect.if(process.getuid?.() === 0, {
    onTrue: () => claimAsRoot(home),
    onFalse: () => claim(home, {}),
  })
})
