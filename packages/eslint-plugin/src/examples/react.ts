import { at, breaches, correct, type Examples } from "./example.ts"

const page = "apps/web/src/*.tsx"

const counter = (imports: string, body: string) => `
import { Atom, ${imports} } from "@effect-atom/atom-react"
import * as React from "react"
export const count = Atom.make(0)
export const Counter = (): React.ReactNode => { ${body} }`

export const react: Examples = {
  "11. a branch in JSX is pointed to Show": at(
    page,
    [
      'return <p>{useAtomValue(count) > 0 ? "Some" : "None"}</p>',
      "return useAtomValue(count) > 0 ? <b /> : null",
      "return useAtomValue(count) > 0 && <b />",
    ].map((body) => ({
      code: counter("useAtomValue", body),
      breaks: ["app/no-branching"],
      advises: "<Show when={flag}",
    })),
  ),
  "19. atoms are made outside render": at(
    page,
    correct(`${counter("useAtomValue", "return useAtomValue(total(1))")}
      const total = Atom.family((id: number) => Atom.make(id))`),
    breaches(
      "app/no-atom-in-render",
      counter("useAtomValue", "return useAtomValue(Atom.make(0))"),
      counter("useAtomValue", "return useAtomValue(Atom.map(count, String))"),
      counter("useAtomValue", "return useAtomValue(React.useMemo(() => Atom.make(0), []))"),
      `${counter("useAtomMount", "useAtomMount(runtime.atom(Effect.void)); return null")}
      const runtime = Atom.runtime(Layer.empty)`,
      "export function useCount(): Atom.Atom<number> { return Atom.make(0) }",
    ),
  ),
  "20. components write atoms by hook": at(
    page,
    correct(
      counter("useAtomSet", "const set = useAtomSet(count); return <b onClick={() => set(1)} />"),
    ),
    breaches(
      ["app/atom-writes-by-hook", "app/no-discarded"],
      counter("", "return <b onClick={() => Atom.set(count, 1)} />"),
    ),
    breaches(
      "app/atom-writes-by-hook",
      counter(
        "RegistryContext",
        `const registry = React.useContext(RegistryContext)
        return <b onClick={() => registry.set(count, 1)} />`,
      ),
    ),
  ),
  "21. data travels as props": at(
    page,
    correct(counter("RegistryContext", "return React.useContext(RegistryContext).get(count)")),
    correct(`import { use } from "react"
      export const useTheme = (theme: Promise<string>): string => use(theme)`),
    breaches(
      "app/no-react-context",
      `import { type Context as Provided, use } from "react"
      export const useTheme = (theme: Provided<string>): string => use(theme)`,
      `import { createContext } from "react"; export const Theme = createContext("dark")`,
      `import React from "react"; export const Theme = React.createContext("dark")`,
      `import { type Context as Provided, useContext as useProvided } from "react"
      export const useTheme = (theme: Provided<string>): string => useProvided(theme)`,
    ),
  ),
  "hooks follow React's rules": at(
    page,
    breaches(
      "react-hooks/rules-of-hooks",
      counter("useAtomValue", "return [count].map((atom) => useAtomValue(atom))"),
    ),
  ),
}
