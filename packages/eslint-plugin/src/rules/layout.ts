import type { TSESLint, TSESTree } from "@typescript-eslint/utils"
import { createRequire } from "node:module"
import path from "node:path"
import { folderOrder } from "../configs/folder-order.ts"
import { type Context, defineRule } from "../support/rule.ts"
import { stringOf } from "../support/syntax.ts"

/** Where a file stands: in which package's source, and under which of its folders, if any. */
const placeOf = (file: string) => {
  const [, source = "", inside = ""] =
    /^.*\/((?:apps|packages)\/[^/]+\/src)\/(.*)$/.exec(file.replaceAll("\\", "/")) ?? []
  const folder = inside.includes("/") ? (inside.split("/")[0] ?? "") : ""
  return { source, inside, folder, isTest: /(^|\/)testing\/|\.(test|test-d|spec)\./.test(inside) }
}

/** Follows a workspace package's `exports`, where a specifier may be an alias. */
const fileOf = (specifier: string, importer: string) => {
  if (specifier.startsWith(".")) return path.resolve(path.dirname(importer), specifier)
  if (!specifier.startsWith("@app/")) return ""
  try {
    return createRequire(importer).resolve(specifier)
  } catch {
    return `/${specifier.replace(/^@app\/([^/]+)/, "packages/$1/src")}`
  }
}

const onImports = (
  context: Context,
  check: (target: ReturnType<typeof placeOf>, node: TSESTree.Node) => void,
): TSESLint.RuleListener => {
  const visit = (node: TSESTree.Node) =>
    check(placeOf(fileOf(stringOf(context, node) ?? "", context.filename)), node)
  return {
    ":matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType) > .source":
      visit,
  }
}

export const noFeatureInBase = defineRule(
  {
    feature:
      "The base imports no feature. Have the feature hand this over in its `feature.ts`, or move it into the base.",
  },
  (context) => {
    const here = placeOf(context.filename)
    if (here.folder === "features" || here.inside === "features.ts") return {}
    return onImports(context, ({ folder }, node) => {
      if (folder === "features") context.report({ node, messageId: "feature" })
    })
  },
)

// What a fork edits to make the product its own. These import nothing.
const ownSettings = ["product.ts", "roles.ts"]

export const importsGoDown = defineRule(
  {
    upward:
      "`{{folder}}/` is not above `{{target}}` in configs/folder-order.ts. Take what you need as an argument, or move it down.",
  },
  (context) => {
    const here = placeOf(context.filename)
    const order = folderOrder[here.source]
    if (!order || here.isTest || ["", "features"].includes(here.folder)) return {}
    return onImports(context, ({ source, folder, inside }, node) => {
      if (source !== here.source || [here.folder, "features"].includes(folder)) return
      // A folder that isn't listed stands above all that are.
      if (order.indexOf(folder) > order.indexOf(here.folder) || ownSettings.includes(inside)) return
      const target = folder === "" ? inside : `${folder}/`
      context.report({ node, messageId: "upward", data: { folder: here.folder, target } })
    })
  },
)
