import { buildSync } from "esbuild"
import { expect, test } from "../support/test.ts"

test.use({ login: "nobody" })

test("keeps text, errors, touched state and focus with rows that move", async ({ page }) => {
  const { outputFiles } = buildSync({
    entryPoints: [`${import.meta.dirname}/rows-page.tsx`],
    bundle: true,
    write: false,
  })
  await page.addScriptTag({ content: outputFiles.map(({ text }) => text).join("") })
  const rows = page.getByRole("listitem")
  const inputs = page.getByRole("textbox")
  await inputs.nth(0).fill("aaaa")
  await inputs.nth(1).fill("bb")

  for (const [key, texts] of [
    ["Insert", ["new", "aaaa", "bb", "c"]],
    ["PageDown", ["new", "aaaa", "c", "bb"]],
    ["Escape", ["new", "aaaa", "bb"]],
  ] as const) {
    await page.keyboard.press(key)
    await expect(rows).toHaveCount(texts.length)
    await expect(rows.filter({ hasText: "Too long." }).getByRole("textbox")).toHaveValue("aaaa")
    for (const [index, text] of texts.entries()) {
      await expect(inputs.nth(index)).toHaveValue(text)
      await expect(rows.nth(index)).toHaveAttribute("data-touched", String(text === "aaaa"))
    }
    await expect(page.locator(":focus")).toHaveValue("bb")
  }
})
