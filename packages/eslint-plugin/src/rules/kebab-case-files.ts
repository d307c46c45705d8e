import path from "node:path"
import { defineRule } from "../support/rule.ts"

const kebabCase = (name: string) =>
  name
    .replaceAll(/([a-z\d])([A-Z])/g, "$1-$2")
    .replaceAll(/[_ ]/g, "-")
    .toLowerCase()

export const kebabCaseFiles = defineRule(
  { rename: "Rename {{name}} to {{kebab}}." },
  (context) => ({
    Program: () => {
      for (const name of path.relative(context.cwd, context.filename).split(path.sep)) {
        const kebab = kebabCase(name)
        if (name === kebab) continue
        context.report({ loc: { line: 1, column: 0 }, messageId: "rename", data: { name, kebab } })
      }
    },
  }),
)
