import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Config, Console, Effect, Option } from "effect"
import { resolve } from "node:path"
import { parseArgs } from "node:util"
import { BadArgumentError } from "../command.ts"
import { readRecord, recordFile } from "../fork-record.ts"
import { inRepo } from "../paths.ts"
import { PullRefusedError } from "./errors.ts"
import { pullBase } from "./pull-base.ts"
import { inferRecord } from "./unrecorded.ts"

const usage = () =>
  new BadArgumentError({ message: "Usage: pnpm pull-base <repository> [<ref>] [--into <fork>]" })

const parsedArguments = Effect.try({
  try: () =>
    parseArgs({
      args: process.argv.slice(2).filter((it) => it !== "--"),
      options: { into: { type: "string" } },
      allowPositionals: true,
    }),
  catch: usage,
}).pipe(Effect.filterOrFail(({ positionals }) => [1, 2].includes(positionals.length), usage))

const noRecord = () =>
  new PullRefusedError({
    message: `There is no ${recordFile}, so this isn't known to be a fork. See docs/pulling-the-base.md.`,
  })

Effect.gen(function* () {
  const { positionals, values } = yield* parsedArguments
  const [repository = "", ref = "HEAD"] = positionals
  // pnpm runs a script at the root, and says here where it was typed.
  const cwd = yield* Config.withDefault(Config.string("INIT_CWD"), process.cwd())
  const into = Option.map(Option.fromNullable(values.into), (folder) => resolve(cwd, folder))
  const root = Option.getOrElse(into, inRepo)

  const record = yield* Option.match(yield* readRecord(root), {
    onSome: Effect.succeed,
    onNone: () => Option.match(into, { onSome: inferRecord, onNone: noRecord }),
  })
  yield* Console.log(`Pulling ${repository}, which can take a minute...`)
  yield* Console.log(yield* pullBase(root, record, { repository, ref, cwd }))
}).pipe(
  Effect.tapError(({ message }) => Console.error(message)),
  Effect.tapDefect(Effect.logError),
  Effect.provide(NodeContext.layer),
  NodeRuntime.runMain({ disableErrorReporting: true }),
)
