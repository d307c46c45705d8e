import { AST_NODE_TYPES as Type, type TSESTree } from "@typescript-eslint/utils"
import { calledApi } from "../support/api.ts"
import { ban } from "../support/ban.ts"
import type { Context } from "../support/rule.ts"
import { ancestorsOf, callOf, stringOf } from "../support/syntax.ts"

export const noThrow = ban({
  selector: "ThrowStatement",
  message:
    "Instead of throwing, write `return yield* new SomeError({ message })` with a `Schema.TaggedError`, or `Effect.die(cause)` for a bug.",
})

export const noTry = ban({
  selector: "TryStatement",
  message:
    "Instead of `try`, write `Effect.try({ try: () => risky(), catch: (cause) => new SomeError({ cause }) })`, and `Effect.ensuring(cleanUp)` for `finally`.",
})

export const noAsync = ban(
  {
    selector: ":function[async=true]",
    message: 'Instead of an async function, write `Effect.fn("name")(function* (input) { ... })`.',
  },
  {
    selector:
      "AwaitExpression, ForOfStatement[await=true], VariableDeclaration[kind='await using']",
    message: "Instead of `await promise`, write `yield* Effect.tryPromise(() => promise)`.",
  },
)

export const noRun = ban({
  api: /^((Effect|Runtime)\.run(Sync|Promise|Fork|Callback)(Exit)?|\w+Runtime\.runMain|ManagedRuntime\.make)$/,
  message:
    "Instead of `{{api}}`, return the effect or write `yield* effect`. In a page, `runtime.fn(() => effect)` runs it, and in a test, `it.effect(name, () => effect)`.",
})

export const noConsole = ban({
  api: /^(console\.\w+|Console\.(log|info|warn|error|debug|trace|dir|table)|process\.std(out|err)\.write)$/,
  message:
    'Instead of `{{api}}`, write `yield* Effect.log("Saved").pipe(Effect.annotateLogs({ id }))`.',
})

const fromConfig =
  'Write `yield* Config.string("NAME")` for a setting, and `Config.redacted("NAME")` for a secret.'

export const noProcessEnv = ban(
  { api: /^process\.env$/, message: fromConfig },
  {
    selector: "MemberExpression[object.meta.name='import'][property.name='env']",
    message: fromConfig,
  },
)

const isSafeSetting = (node: TSESTree.Node, context: Context) => {
  const name = stringOf(context, callOf(node)?.arguments[0]) ?? ""
  return (
    !/(PASSWORD|SECRET|TOKEN|(API|PRIVATE)_KEY|DATABASE_URL)$/i.test(name) ||
    ancestorsOf(node).some(
      (ancestor) =>
        ancestor.type === Type.CallExpression &&
        /\b(redacted|Redacted)\b/.test(
          calledApi(context, ancestor) ?? context.sourceCode.getText(ancestor),
        ),
    )
  )
}

export const redactedSecrets = ban({
  api: /^Config\.(string|nonEmptyString|url)$/,
  unless: isSafeSetting,
  message: 'Write `Config.redacted("NAME")` for a secret, which keeps it out of logs.',
})

const fromClock =
  "Write `yield* DateTime.now` or `yield* Clock.currentTimeMillis`, which a test can control, and `DateTime.make(input)` for another moment."

export const noDate = ban(
  { api: /^(Date\.now|DateTime\.unsafe(Now|IsFuture|IsPast)|Clock\.make)$/, message: fromClock },
  {
    api: /^Date$/,
    unless: (node) => !(node.parent && "callee" in node.parent && node.parent.callee === node),
    message: fromClock,
  },
)
