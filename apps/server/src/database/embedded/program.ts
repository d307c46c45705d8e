import { Effect, type Cause } from "effect"
import { execFile, spawn, type SpawnOptions } from "node:child_process"
import { basename } from "node:path"
import { promisify } from "node:util"
import { PostgresProgramError } from "./errors.ts"

/** Who runs a program; empty for the current user. */
export interface User {
  readonly uid?: number
  readonly gid?: number
}

/** `Command` of `@effect/platform` can't run a program as another user, which root must do. */
export const runProgram = (
  file: string,
  args: ReadonlyArray<string>,
  options: SpawnOptions = {},
): Effect.Effect<void, PostgresProgramError> => {
  const message = `The embedded Postgres could not be set up, because ${basename(file)} failed.`
  return Effect.async<number | null, PostgresProgramError>((resume) => {
    spawn(file, args, { stdio: "ignore", detached: true, windowsHide: true, ...options })
      .on("error", (cause) => {
        resume(Effect.fail(new PostgresProgramError({ message, cause })))
      })
      .on("exit", (code) => {
        resume(Effect.succeed(code))
      })
  }).pipe(
    Effect.filterOrFail(
      (code) => code === 0,
      () => new PostgresProgramError({ message }),
    ),
    Effect.asVoid,
    Effect.uninterruptible,
  )
}

export const outputOf = (
  file: string,
  args: ReadonlyArray<string>,
  user: User,
): Effect.Effect<string, Cause.UnknownException> =>
  Effect.tryPromise((signal) =>
    promisify(execFile)(file, args, { ...user, signal, cwd: "/", env: { LC_ALL: "C" } }),
  ).pipe(Effect.map(({ stdout }) => stdout))
