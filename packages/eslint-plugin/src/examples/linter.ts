import path from "node:path"
import { Array, Effect, Option } from "effect"
import { ESLint } from "eslint"
import ts from "typescript"
import type { Example } from "./example.ts"

const root = path.resolve(import.meta.dirname, "../../../..")

const libraries = {
  effect:
    /(Clock|Config|Console|Context|Data|DateTime|Effect|Either|Layer|Match|Option|Schema|Stream|Struct)/,
  "@effect/platform": /(HttpApiError|HttpApiSchema)/,
  "@effect-atom/atom-react": /(Atom)/,
}

/** Spares an example that has no imports of its own from listing the usual ones. */
const withImports = (code: string) =>
  Object.entries(libraries)
    .filter(([library]) => !code.includes(`from "${library}`))
    .flatMap(([library, modules]) =>
      Array.dedupe(code.match(new RegExp(`\\b${modules.source}(?=[.[])`, "g")) ?? []).map(
        (module) => `import { ${module} } from "${library}"\n`,
      ),
    )
    .join("") + code

/** Spares an example that ends in a bare call to Effect from naming its result. */
const named = (code: string) => {
  const { statements } = ts.createSourceFile("example.tsx", code, ts.ScriptTarget.Latest)
  const start = statements.at(-1)?.pos ?? 0
  const bareCall = /^\s*(?=(?!JSON)[A-Z]\w+\.(?!run))/
  return code.slice(0, start) + code.slice(start).replace(bareCall, "\nexport const result = ")
}

/** The examples never reach the disk. They share one program, so Effect's types load once. */
const programOf = (sources: ReadonlyMap<string, string>) => {
  const config = path.join(root, "tsconfig.base.json")
  const { options } = ts.parseJsonSourceFileConfigFileContent(
    ts.readJsonConfigFile(config, (file) => ts.sys.readFile(file)),
    ts.sys,
    root,
    { lib: ["lib.es2023.d.ts", "lib.dom.d.ts"], types: ["node"], jsx: ts.JsxEmit.ReactJSX },
    config,
  )
  const host = ts.createCompilerHost(options, true)
  host.readFile = (file) => sources.get(path.resolve(file)) ?? ts.sys.readFile(file)
  return ts.createProgram([...sources.keys()], options, host)
}

interface Verdict {
  readonly rules: ReadonlyArray<string>
  readonly advice: string
  readonly typeErrors: ReadonlyArray<string>
}

/** Lints with the repository's own config. Only the source of type information is replaced. */
export const linterFor = (
  examples: ReadonlyArray<Example>,
): ((example: Example) => Effect.Effect<Verdict>) => {
  const fileOf = (example: Example) =>
    path.join(
      root,
      (example.path ?? "apps/server/src/examples/*.ts").replace(
        "*",
        `example-${examples.indexOf(example)}`,
      ),
    )
  const program = programOf(
    new Map(examples.map((example) => [fileOf(example), withImports(named(example.code))])),
  )
  const parserOptions = { projectService: false, programs: [program] }
  const eslint = new ESLint({ cwd: root, overrideConfig: { languageOptions: { parserOptions } } })

  return Effect.fnUntraced(function* (example) {
    const filePath = fileOf(example)
    const source = yield* Effect.orDie(Option.fromNullable(program.getSourceFile(filePath)))
    const results = yield* Effect.promise(() => eslint.lintText(source.text, { filePath }))
    const messages = results.flatMap((result) => result.messages)
    return {
      rules: Array.dedupe(messages.map(({ ruleId }) => ruleId ?? "eslint")),
      advice: messages.map(({ message }) => message).join("\n"),
      typeErrors: program
        .getSemanticDiagnostics(source)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    }
  })
}
