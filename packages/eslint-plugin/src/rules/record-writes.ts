import type { TSESTree } from "@typescript-eslint/utils"
import { readdirSync, readFileSync } from "node:fs"
import path from "node:path"
import { defineRule } from "../support/rule.ts"

const table = String.raw`(?:only\s+)?(?:\w+\.)?"?([\w$]+)"?`

const writes = new RegExp(
  String.raw`\b(?:insert\s+into|merge\s+into|delete\s+from|truncate(?:\s+table)?)\s+${table}|\bupdate\s+${table}(?:\s+(?:as\s+)?\w+)?\s+set\b`,
  "gi",
)

const definitions = /create\s+table\s+(?:if\s+not\s+exists\s+)?"?(\w+)"?\s*\(([^;]*)\)\s*;/gi

/** The tables that the features' migrations make without a `version` column: these hold no records. */
const plainTablesUnder = (features: string) =>
  readdirSync(features, { recursive: true, encoding: "utf8" })
    .filter((file) => /migrations?\b.*\.ts$/.test(file))
    .flatMap((file) => [...readFileSync(path.join(features, file), "utf8").matchAll(definitions)])
    .filter(([, , columns = ""]) => !/(^|,)\s*"?version"?\s/.test(columns.replace(/--.*/g, "")))
    .map(([, name]) => name)

const plainTablesBeside = (features: string) => {
  try {
    return plainTablesUnder(features)
  } catch {
    return []
  }
}

export const recordsByStore = defineRule(
  {
    around:
      "This write would have no version check, history entry or live notice. Write `store.create`, `store.update` or `store.remove`, from `recordStore`. Only a feature's table with no `version` column takes plain SQL.",
  },
  (context) => {
    const [, features] = /^(.*[\\/]server[\\/]src[\\/]features)[\\/]/.exec(context.filename) ?? []
    if (
      !features ||
      /\b(migrations?|testing)\b|\.test\./.test(context.filename.slice(features.length))
    ) {
      return {}
    }
    const check = (node: TSESTree.Node, text: string) => {
      for (const [, inserted, updated] of text.matchAll(writes)) {
        if (plainTablesBeside(features).includes(inserted ?? updated)) continue
        context.report({ node, messageId: "around" })
      }
    }
    return {
      // A table that is filled in at run time could be any.
      TemplateLiteral: (node) => check(node, node.quasis.map(({ value }) => value.raw).join("$")),
      "CallExpression[callee.property.name=/^(unsafe|literal|query)$/] > Literal": (
        node: TSESTree.Literal,
      ) => check(node, String(node.value)),
    }
  },
)
