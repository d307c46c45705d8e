import { Command } from "@effect/platform"
import { type Array, Effect } from "effect"
import { CommandFailedError } from "./errors.ts"

/** Runs a command with its output on the terminal, and fails unless it succeeds. */
export const run = Effect.fnUntraced(function* (
  words: Array.NonEmptyReadonlyArray<string>,
  options: { readonly cwd: string; readonly env?: Record<string, string> },
) {
  yield* Command.make(...words).pipe(
    Command.workingDirectory(options.cwd),
    Command.env(options.env ?? {}),
    // On Windows, npx and pnpm are batch files.
    Command.runInShell(process.platform === "win32"),
    Command.stdout("inherit"),
    Command.stderr("inherit"),
    Command.exitCode,
    Effect.filterOrFail(
      (code) => code === 0,
      (code) => new CommandFailedError({ message: `${words.join(" ")} exited with ${code}.` }),
    ),
  )
})
