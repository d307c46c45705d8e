import { SchemaAST } from "effect"

/** A record's encoded fields, with those of its details among them, as in its table. */
export const fieldsOf = (record: SchemaAST.AST): Array<SchemaAST.PropertySignature> => {
  const own = SchemaAST.getPropertySignatures(SchemaAST.encodedAST(record))
  const details = own.filter(({ name }) => name === "details")
  return [...own, ...details.flatMap(({ type }) => SchemaAST.getPropertySignatures(type))]
}

/** The fields that hold an abbreviation, such as `baseURL`. */
export const abbreviatedIn = (record: SchemaAST.AST): Array<string> =>
  fieldsOf(record)
    .map(({ name }) => String(name))
    .filter((name) => /[A-Z]{2}/.test(name))

/** The SQL client calls the column `base_url` "baseUrl". This gives the field's own spelling. */
export const spelledAs =
  (abbreviated: ReadonlyArray<string>) =>
  (name: string): string =>
    abbreviated.find((field) => field.toLowerCase() === name.toLowerCase()) ?? name
