import { ESLintUtils, type TSESLint } from "@typescript-eslint/utils"

export type Context = Readonly<TSESLint.RuleContext<string, []>>

export type Rule = TSESLint.RuleModule<string>

export const defineRule = <MessageId extends string>(
  messages: Record<MessageId, string>,
  create: (context: Readonly<TSESLint.RuleContext<MessageId, []>>) => TSESLint.RuleListener,
): Rule =>
  ESLintUtils.RuleCreator.withoutDocs({ meta: { type: "problem", schema: [], messages }, create })
