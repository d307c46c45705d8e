import ts from "typescript"

/** Sorts a file's imports and drops the unused, so a template can list all that its fields may need. */
export const withTidyImports = (text: string, fileName: string): string => {
  const service = ts.createLanguageService({
    getScriptFileNames: () => [fileName],
    getScriptVersion: () => "",
    getScriptSnapshot: () => ts.ScriptSnapshot.fromString(text),
    getCompilationSettings: () => ({ noLib: true, noResolve: true, jsx: ts.JsxEmit.ReactJSX }),
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "",
    fileExists: () => false,
    readFile: () => undefined,
  })
  return service
    .organizeImports(
      { type: "file", fileName },
      { newLineCharacter: "\n" },
      { organizeImportsIgnoreCase: true, organizeImportsTypeOrder: "inline" },
    )
    .flatMap(({ textChanges }) => textChanges)
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce(
      (tidy, { span, newText }) =>
        tidy.slice(0, span.start) + newText + tidy.slice(span.start + span.length),
      text,
    )
}
