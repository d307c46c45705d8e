import { NodeContext } from "@effect/platform-node"
import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { folderWith } from "../testing/folder.ts"
import { checkDocs } from "./check-docs.ts"

const files = {
  "README.md": "# Read me",
  "docs/other page.md": "# The `Option` type\n\n## Twice\n\n## Twice",
  "src/sum.ts": "export const sum = () => {\n  const one = 1\n  return one + 1\n\n}\n",
}

const fence = (language: string, text: string) => `\`\`\`${language}\n${text}\n\`\`\``

const quote = (language: string, text: string, path = "src/sum.ts") =>
  `<!-- quote: ${path} -->\n\n${fence(language, text)}`

const problemsIn = (page: string) =>
  Effect.flatMap(folderWith({ ...files, "docs/page.md": page }), checkDocs)

layer(NodeContext.layer)("the docs check", (it) => {
  it.scoped.each([
    "[a](../README.md#read-me) [b](../src) [c](/src/sum.ts#L2-L4) [d](https://example.com/none)",
    "[a](other%20page.md#the-option-type) [b](<other page.md#twice-1>)",
    "# Here\n\n[a](#here) `[b](none.md)`",
    fence("sh", "[a](none.md)"),
    quote("ts", "const one = 1\nreturn one + 1"),
    quote("diff", "   const one = 1\n+  const two = 2\n@@\n-}\n+};"),
    quote("diff", "-  const one = 0\n+  const one = 1"),
    quote("diff", "+export const two = 2", "src/new.ts"),
  ])("accepts %j", (page) =>
    Effect.gen(function* () {
      expect(yield* problemsIn(page)).toEqual([])
    }),
  )

  it.scoped.each([
    ["[a](none.md)", "1: The link none.md leads to no file."],
    ["text\n\n![a](none.png)", "3: The link none.png leads to no file."],
    ['<img src="none.png">', "leads to no file"],
    ["[a]\n\n[a]: none.md", "leads to no file"],
    ["| a |\n| - |\n| [a](none.md) |", "leads to no file"],
    ["[a](../..)", "leads to no file"],
    ["[a](#none)", "an anchor that docs/page.md doesn't have"],
    ["[a](../README.md#none)", "an anchor that README.md doesn't have"],
    ["[a](../src/sum.ts#L6)", "an anchor that src/sum.ts doesn't have"],
    [fence("ts", "const one = 1"), "Put <!-- quote: path --> before this code."],
    [`- item\n\n  ${fence("tsx", "<a />").replaceAll("\n", "\n  ")}`, "3: Put <!-- quote"],
    [quote("ts", "const one = 2"), "3: This code isn't in src/sum.ts."],
    [quote("ts", "const one"), "isn't in"],
    [quote("ts", "const one = 1\n}"), "isn't in"],
    [quote("ts", "const one = 1", "src/none.ts"), "isn't in src/none.ts"],
    [quote("sh", "echo one"), "isn't in"],
    [quote("diff", "   const one = 2\n+  const two = 2"), "isn't in"],
    [quote("diff", "+  const two = 2"), "isn't in"],
    [quote("diff", "   const one = 1\n-  const two = 2"), "isn't in"],
    ["<!-- quote: src/sum.ts -->\n\ntext", "1: No code follows this quote comment."],
  ] as const)("refuses %j", ([page, problem]) =>
    Effect.gen(function* () {
      expect(yield* problemsIn(page)).toEqual([expect.stringContaining(problem)])
    }),
  )

  it.scoped("reads the README too", () =>
    Effect.gen(function* () {
      const root = yield* folderWith({ ...files, "README.md": "[a](docs/none.md)" })
      expect(yield* checkDocs(root)).toEqual([
        "README.md:1: The link docs/none.md leads to no file.",
      ])
    }),
  )

  it.scoped.each(["CONTRIBUTING.md", "docs/inner/page.md"])("reads %s too", (page) =>
    Effect.gen(function* () {
      const root = yield* folderWith({ ...files, [page]: "[a](none.md)" })
      expect(yield* checkDocs(root)).toEqual([`${page}:1: The link none.md leads to no file.`])
    }),
  )
})
