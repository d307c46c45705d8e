import { Command } from "@effect/platform"
import { type Array, Boolean, Effect, Stream } from "effect"
import { CommandFailedError } from "./errors.ts"

type Words = Array.NonEmptyReadonlyArray<string>

interface Options {
  readonly cwd: string
  readonly env?: Record<string, string>
}

const quoted = (word: string) => `"${word.replaceAll('"', '""')}"`

// On Windows, npx and pnpm are batch files. They need a shell, which takes one line and no list.
const commandOf = ([program, ...args]: Words, { cwd, env = {} }: Options) =>
  Boolean.match(process.platform === "win32" && ["npx", "pnpm"].includes(program), {
    onTrue: () => Command.runInShell(Command.make([program, ...args.map(quoted)].join(" ")), true),
    onFalse: () => Command.make(program, ...args),
  }).pipe(Command.workingDirectory(cwd), Command.env(env))

/** Runs a command with its output on the terminal, and fails unless it succeeds. */
export const run = Effect.fnUntraced(function* (words: Words, options: Options) {
  yield* commandOf(words, options).pipe(
    Command.stdout("inherit"),
    Command.stderr("inherit"),
    Command.exitCode,
    Effect.filterOrFail(
      (code) => code === 0,
      (code) => new CommandFailedError({ message: `${words.join(" ")} exited with ${code}.` }),
    ),
  )
})

const textOf = <E>(bytes: Stream.Stream<Uint8Array, E>) =>
  bytes.pipe(Stream.decodeText(), Stream.mkString)

/** Runs a command quietly, and gives what it printed. If it fails, the error holds that. */
export const outputOf = Effect.fnUntraced(function* (words: Words, options: Options) {
  const child = yield* Command.start(commandOf(words, options))
  const { output } = yield* Effect.all(
    { output: textOf(child.stdout), errors: textOf(child.stderr), code: child.exitCode },
    { concurrency: "unbounded" },
  ).pipe(
    Effect.filterOrFail(
      ({ code }) => code === 0,
      ({ output, errors }) =>
        new CommandFailedError({
          message: `${words.join(" ")} failed:\n${output}${errors}`.trim(),
        }),
    ),
  )
  return output.trim()
}, Effect.scoped)
