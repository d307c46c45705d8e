import { String } from "effect"
import ts from "typescript"
import { isMarked, unmarked } from "./marks.ts"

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

const parse = (path: string, text: string) =>
  ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true).statements

const usesIn = (statements: ReadonlyArray<ts.Statement>) =>
  statements
    .filter((statement) => !ts.isImportDeclaration(statement))
    .flatMap(descendantsOf)
    .filter(ts.isIdentifier)
    .filter((node) => !isKey(node))

/** The names of the variables and types that a file declares or uses. */
export const identifiersIn = (path: string, text: string): Array<string> =>
  usesIn(parse(path, text)).map(({ text }) => text)

const aliasOf = (name: string) =>
  name.replace(/^[A-Z]/, "Base$&").replace(/^[a-z]/, (first) => `base${String.capitalize(first)}`)

/** A feature called "link" has a `Link` of its own, so it imports the router's as `BaseLink`. */
export const withImportsAliased = (text: string, path: string): string => {
  const statements = parse(path, text)
  const uses = usesIn(statements)
  const own = uses
    .map((use) => use.text)
    .filter(isMarked)
    .map(unmarked)
  // Lint and readers know Effect's modules by their names.
  const inTheWay = statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => !/^"@?effect/.test(moduleSpecifier.getText()))
    .flatMap(descendantsOf)
    .filter(ts.isImportSpecifier)
    .filter(({ name, propertyName }) => propertyName === undefined && own.includes(name.text))
    .map(({ name }) => name)
  return [
    ...inTheWay.map((node) => ({ node, to: `${node.text} as ${aliasOf(node.text)}` })),
    ...uses
      .filter((use) => inTheWay.some((name) => name.text === use.text))
      .map((node) => ({ node, to: aliasOf(node.text) })),
  ]
    .toSorted((a, b) => b.node.end - a.node.end)
    .reduce(
      (code, { node, to }) => code.slice(0, node.getStart()) + to + code.slice(node.end),
      text,
    )
}

export const isReservedWord = (word: string): boolean => {
  const kind = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, word).scan()
  return (
    (kind >= ts.SyntaxKind.FirstReservedWord && kind <= ts.SyntaxKind.LastFutureReservedWord) ||
    ["arguments", "await", "eval", "globalThis", "Infinity", "NaN", "Object", "undefined"].includes(
      word,
    )
  )
}
