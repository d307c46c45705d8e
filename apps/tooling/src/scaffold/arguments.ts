import { Either, Option } from "effect"
import { parseArgs } from "node:util"
import { BadArgumentError } from "../command.ts"
import type { Parsed } from "./check.ts"

interface Arguments {
  readonly words: ReadonlyArray<string>
  readonly plural: Option.Option<string>
  readonly visibleTo: Option.Option<string>
  readonly within: Option.Option<string>
  readonly isDry: boolean
  readonly isUndo: boolean
}

const usage =
  "Usage: pnpm scaffold <name> [<field>:<type>[:optional][:unique] ...] [--plural <name>] [--visible-to <staff field>] [--within <ref field>] [--dry-run], or pnpm scaffold --undo <name>. The types are in docs/scaffold.md."

const options = {
  plural: { type: "string" },
  "visible-to": { type: "string" },
  within: { type: "string" },
  "dry-run": { type: "boolean", default: false },
  undo: { type: "boolean", default: false },
} as const

export const parseScaffoldArguments = (args: ReadonlyArray<string>): Parsed<Arguments> =>
  Either.try({
    try: () =>
      parseArgs({ args: args.filter((it) => it !== "--"), options, allowPositionals: true }),
    catch: () => new BadArgumentError({ message: usage }),
  }).pipe(
    Either.map(({ positionals, values }) => ({
      words: positionals,
      plural: Option.fromNullable(values.plural),
      visibleTo: Option.fromNullable(values["visible-to"]),
      within: Option.fromNullable(values.within),
      isDry: values["dry-run"],
      isUndo: values.undo,
    })),
  )
