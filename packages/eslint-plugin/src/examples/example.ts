export interface Example {
  readonly code: string
  /** Where the code is linted, from the root. Defaults to a feature of the server. */
  readonly path?: string
  /** The rules that must report it: none for correct code. */
  readonly breaks: ReadonlyArray<string>
  /** What the report must tell the reader to write. */
  readonly advises?: string
}

export type Examples = Record<string, ReadonlyArray<Example>>

export const correct = (code: string): Example => ({ code, breaks: [] })

export const breaches = (rules: string | Array<string>, ...codes: Array<string>): Array<Example> =>
  codes.map((code) => ({ code, breaks: [rules].flat() }))

/** A `*` in the path stands for a name that no other example has. */
export const at = (path: string, ...examples: Array<Example | Array<Example>>): Array<Example> =>
  examples.flat().map((example) => ({ ...example, path }))
