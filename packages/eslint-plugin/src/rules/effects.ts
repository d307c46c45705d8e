import { AST_NODE_TYPES as Type, type TSESTree } from "@typescript-eslint/utils"
import { calledApi } from "../support/api.ts"
import { ban } from "../support/ban.ts"
import type { Context } from "../support/rule.ts"
import { ancestorsOf, callOf, stringOf } from "../support/syntax.ts"

export const noThrow = ban({
  selector: "ThrowStatement",
  message: "Yield a `Schema.TaggedError` instead of throwing, or use `Effect.die` for a bug.",
})

export const noTry = ban({
  selector: "TryStatement",
  message: "Use `Effect.try` and `catchTag` instead of `try`, and `Effect.ensuring` for clean-up.",
})

export const noAsync = ban(
  {
    selector: ":function[async=true]",
    message: "Write `Effect.gen` or `Effect.fn` instead of an async function.",
  },
  {
    selector:
      "AwaitExpression, ForOfStatement[await=true], VariableDeclaration[kind='await using']",
    message: "Write `yield* Effect.tryPromise(...)` instead of `await`.",
  },
)

export const noRun = ban({
  api: /^((Effect|Runtime)\.run(Sync|Promise|Fork|Callback)(Exit)?|\w+Runtime\.runMain|ManagedRuntime\.make)$/,
  message:
    "Return the effect instead of calling `{{api}}`. An entry point, an atom or `it.effect` runs it.",
})

export const noConsole = ban({
  api: /^(console\.\w+|Console\.(log|info|warn|error|debug|trace|dir|table)|process\.std(out|err)\.write)$/,
  message: "Use `Effect.log` with `Effect.annotateLogs` instead of `{{api}}`.",
})

const fromConfig = "Read the setting with `Config`, and a secret with `Config.redacted`."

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
  message: "Read a secret with `Config.redacted`, which keeps it out of logs.",
})

const fromClock = "Use `DateTime.now` or `Clock`, which a test can control, and `DateTime.make`."

export const noDate = ban(
  { api: /^(Date\.now|DateTime\.unsafe(Now|IsFuture|IsPast))$/, message: fromClock },
  {
    api: /^Date$/,
    unless: (node) => !(node.parent && "callee" in node.parent && node.parent.callee === node),
    message: fromClock,
  },
)
