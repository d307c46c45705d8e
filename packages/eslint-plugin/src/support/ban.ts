import { AST_NODE_TYPES as Type, type TSESLint, type TSESTree } from "@typescript-eslint/utils"
import { apiName } from "./api.ts"
import { type Context, defineRule, type Rule } from "./rule.ts"

interface Ban {
  readonly message: string
  readonly unless?: (node: TSESTree.Node, context: Context) => boolean
}

interface ApiBan extends Ban {
  readonly api: RegExp
}

interface SyntaxBan extends Ban {
  readonly selector: string
}

const withMembers = (node: TSESTree.Node): Array<TSESTree.Node> => {
  const { parent } = node
  const isOwner =
    (parent?.type === Type.MemberExpression && parent.object === node) ||
    (parent?.type === Type.TSQualifiedName && parent.left === node)
  return isOwner ? [node, ...withMembers(parent)] : [node]
}

const references = (context: Context) =>
  (context.sourceCode.scopeManager?.scopes ?? [])
    .flatMap((scope) => scope.references)
    .filter((reference) => reference.isRead())
    .flatMap((reference) => withMembers(reference.identifier))

/**
 * Like `no-restricted-syntax` and `no-restricted-properties`, but it sees through aliases, and each
 * ban is a rule of its own, which a folder can turn off without losing the others.
 */
export const ban = (...bans: ReadonlyArray<ApiBan | SyntaxBan>): Rule =>
  defineRule({ banned: "{{message}}" }, (context) => {
    const report = ({ message, unless }: Ban, node: TSESTree.Node) => {
      if (unless?.(node, context)) return
      const text = message.replaceAll("{{api}}", apiName(context, node) ?? "")
      context.report({ node, messageId: "banned", data: { message: text } })
    }
    const listeners: TSESLint.RuleListener = {
      Program: () => {
        for (const ban of bans.filter((ban) => "api" in ban)) {
          for (const node of references(context)) {
            if (ban.api.test(apiName(context, node) ?? "")) report(ban, node)
          }
        }
      },
    }
    const syntaxBans = bans.filter((ban) => "selector" in ban)
    for (const { selector } of syntaxBans) {
      listeners[selector] = (node: TSESTree.Node) => {
        for (const ban of syntaxBans.filter((ban) => ban.selector === selector)) report(ban, node)
      }
    }
    return listeners
  })
