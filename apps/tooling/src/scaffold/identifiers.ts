import ts from "typescript"

const descendantsOf = (node: ts.Node): Array<ts.Node> =>
  node.getChildren().flatMap((child) => [child, ...descendantsOf(child)])

// In `a.b`, `{ b: 1 }` and `<A b="" />`, the `b` can't clash with a variable.
const isKey = (node: ts.Node) =>
  [node.parent]
    .filter(
      (it) =>
        ts.isPropertyAccessExpression(it) ||
        ts.isPropertyAssignment(it) ||
        ts.isPropertySignature(it) ||
        ts.isJsxAttribute(it),
    )
    .some(({ name }) => name === node)

/** The names of the variables and types that a file declares or uses. */
export const identifiersIn = (path: string, text: string): Array<string> =>
  ts
    .createSourceFile(path, text, ts.ScriptTarget.Latest, true)
    .statements.filter((statement) => !ts.isImportDeclaration(statement))
    .flatMap(descendantsOf)
    .filter(ts.isIdentifier)
    .filter((node) => !isKey(node))
    .map(({ text }) => text)

export const isReservedWord = (word: string): boolean => {
  const kind = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, word).scan()
  return (
    (kind >= ts.SyntaxKind.FirstReservedWord && kind <= ts.SyntaxKind.LastFutureReservedWord) ||
    ["arguments", "await", "eval", "globalThis", "Infinity", "NaN", "Object", "undefined"].includes(
      word,
    )
  )
}
