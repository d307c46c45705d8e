import { expect, it } from "@effect/vitest"
import { withImportsAliased } from "./identifiers.ts"

it("gives another name to an import that a feature's own name needs", () => {
  const file = (imported: string, used: string) =>
    `import { ${imported}, Page } from "./ui.ts"\nconst Link\u01c2 = <${used} Link="">{a.Link}</${used}>`

  expect(withImportsAliased(file("Link", "Link"), "a.tsx")).toBe(
    file("Link as BaseLink", "BaseLink"),
  )
})
