import { NodeContext } from "@effect/platform-node"
import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { readFiles, writeFiles } from "../files.ts"
import { requireCommitted } from "../git.ts"
import { run } from "../run.ts"
import { folderWith } from "../testing/folder.ts"
import { rename } from "./fork.ts"
import { withoutPassages } from "./passages.ts"
import { productFile } from "./product.ts"

// `pnpm check:fork` forks a whole copy, and runs its checks.
layer(NodeContext.layer, { excludeTestServices: true })("fork", (it) => {
  it.scoped("runs on a download or a clean checkout, but not over a new file", () =>
    Effect.gen(function* () {
      const root = yield* folderWith({})
      yield* requireCommitted(root)
      yield* run(["git", "init", "--quiet"], { cwd: root })
      yield* requireCommitted(root)
      yield* writeFiles(root, { "notes.txt": "Not committed" })

      expect((yield* Effect.flip(requireCommitted(root))).message).toContain("uncommitted changes")
    }),
  )

  it("strips the example's passages, with the lines, items and rows that they fill", () => {
    const marked = (text: string) => `<!-- example -->${text}<!-- /example -->`
    const page = [
      `One${marked(", or a person")}.`,
      marked("\n\nA paragraph.\n\n"),
      `${marked("Persons aside, ")}two.`,
      `- ${marked("An item")}`,
      `| ${marked("A | row")} |`,
      `| Three | ${marked("A cell")} |`,
    ]
    expect(withoutPassages(page.join("\n"))).toBe("One.\ntwo.\n| Three |  |")
  })

  it.scoped("can rename, and leave all else", () =>
    Effect.gen(function* () {
      const root = yield* folderWith({
        "README.md": "# Old\n\nText\n",
        [productFile]: 'export const productName = "Old";\n',
        "docs/example/page.md": "# Kept\n",
      })
      yield* rename(root, "New")

      expect(yield* readFiles(root, ".")).toEqual({
        "README.md": "# New\n\nText\n",
        [productFile]: 'export const productName = "New";\n',
        "docs/example/page.md": "# Kept\n",
      })
    }),
  )
})
