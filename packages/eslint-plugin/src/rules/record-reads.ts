import type { TSESTree } from "@typescript-eslint/utils"
import { existsSync, readdirSync, readFileSync } from "node:fs"
import path from "node:path"
import { defineRule } from "../support/rule.ts"

const descriptions = /recordTable\(\{\s*name: "(\w+)"[^]*?\bvisibleTo\b(: everyMember\b)?/g

const restrictedIn = (source: string) =>
  [...source.matchAll(descriptions)].filter(([, , isOpen]) => !isOpen).map(([, name = ""]) => name)

const sourcesUnder = (features: string) =>
  (existsSync(features) ? readdirSync(features, { recursive: true, encoding: "utf8" }) : [])
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(path.join(features, file), "utf8"))

// `sql(name)` stands for an identifier, and so could be any table.
const textOf = (
  { quasis, expressions }: TSESTree.TemplateLiteral,
  code: (node: TSESTree.Node) => string,
) =>
  quasis
    .map(({ value }, index) => {
      const filled = expressions[index]
      return value.raw + (filled && /^sql(\(|\.literal|\.unsafe)/.test(code(filled)) ? "$any" : "$")
    })
    .join("")

const readsOf = (tables: ReadonlyArray<string>) =>
  new RegExp(
    String.raw`\b(?:from|join)\s+(?:\w+(?:\s+(?:as\s+)?\w+)?\s*,\s*)*(?:only\s+)?(?:\w+\.)?"?(${tables.join("|")})\b`,
    "i",
  )

export const visibleRowsOnly = defineRule(
  {
    unguarded:
      "This query would show records that the member may not see. Read from `${visibleRows(sql, table, actor)}` in place of the table, or the history through `HistoryRepo`.",
  },
  (context) => {
    const [, features] = /^(.*[\\/]server[\\/]src[\\/]features)[\\/]/.exec(context.filename) ?? []
    const isOwnQuery = !/\b(migrations?|testing)\b|\.test\./.test(
      context.filename.slice(features?.length),
    )
    if (!features || !isOwnQuery || !/\bselect\b/i.test(context.sourceCode.text)) return {}
    const restricted = [context.sourceCode.text, ...sourcesUnder(features)].flatMap(restrictedIn)
    const reads = readsOf([...restricted, "record_history", String.raw`\$any`])
    const check = (node: TSESTree.Node, text: string) => {
      if (reads.test(text)) context.report({ node, messageId: "unguarded" })
    }
    return {
      "TaggedTemplateExpression > TemplateLiteral, CallExpression[callee.property.name=/^(unsafe|literal|query)$/] > TemplateLiteral":
        (node: TSESTree.TemplateLiteral) =>
          check(
            node,
            textOf(node, (inner) => context.sourceCode.getText(inner)),
          ),
      "CallExpression[callee.property.name=/^(unsafe|literal|query)$/] > Literal": (
        node: TSESTree.Literal,
      ) => check(node, String(node.value)),
    }
  },
)
