import { Effect } from "effect"
import { fileURLToPath } from "node:url"
import ts from "typescript"

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
  strict: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  noEmit: true,
}

// It exists only in memory, but its imports resolve from this folder.
const fileName = fileURLToPath(new URL("generated.tsx", import.meta.url)).replaceAll("\\", "/")

/** How many types the compiler instantiates to check this one file, which has to be free of errors. */
export const instantiations = (source: string): Effect.Effect<number> =>
  Effect.gen(function* () {
    const host = ts.createCompilerHost(options)
    const inMemory: Record<string, string> = { [fileName]: source }
    host.readFile = (name) => inMemory[name] ?? ts.sys.readFile(name)
    const program = ts.createProgram([fileName], options, host)
    const file = program.getSourceFile(fileName)
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]
    yield* Effect.when(
      Effect.dieMessage(ts.formatDiagnostics(errors, host)),
      () => errors.length > 0,
    )
    return program.getInstantiationCount()
  })
