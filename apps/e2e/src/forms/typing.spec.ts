import type { Locator } from "@playwright/test"
import { button, expect } from "../support/test.ts"
import { input, save, saved, test } from "./gallery.ts"

test("keeps the caret where it is in the middle of a value", async ({ page }) => {
  for (const label of ["Title", "Email", "Notes", "Issued on", "Client"]) {
    const box = input(page, label)
    await box.fill(" ad ")
    await box.press("ArrowLeft")
    await box.press("ArrowLeft")
    await page.keyboard.type("b c")
    await expect(box).toHaveValue(" ab cd ")
    await expect(box).toHaveJSProperty("selectionStart", 5)
  }
})

test("doesn't submit when Enter confirms an input method's text", async ({ page, context }) => {
  const title = input(page, "Title")
  const devTools = await context.newCDPSession(page)
  await title.press("End")

  await devTools.send("Input.imeSetComposition", {
    text: "やま",
    selectionStart: 2,
    selectionEnd: 2,
  })
  await expect(title).toHaveValue("Shelvingやま")
  await page.keyboard.press("Enter")
  await devTools.send("Input.insertText", { text: "山" })

  // Safari sends the same Enter after the composition has ended, with this key code.
  const lateEnter = { key: "Enter", text: "\r", windowsVirtualKeyCode: 229 }
  await devTools.send("Input.dispatchKeyEvent", { type: "keyDown", ...lateEnter })

  await page.keyboard.type("!\n")
  await expect(saved(page)).toContainText(/Version 2.*"Shelving山!"/s)
})

test("reads a decimal point or comma, and never rewrites the text", async ({ page }) => {
  for (const [label, text] of Object.entries({ "Discount (%)": "2,5", Price: "2.03" })) {
    const box = input(page, label)
    await box.clear()
    for (const [at, key] of text.split("").entries()) {
      await box.press(key)
      await expect(box).toHaveValue(text.slice(0, at + 1))
    }
  }
  expect(await save(page)).toMatchObject({ discount: 2.5, lines: [{ price: "2.03" }] })
})

test.describe("where the decimal mark is a comma", () => {
  test.use({ locale: "de-DE" })

  test("shows one, and asks about 1.000", async ({ page }) => {
    const discount = input(page, "Discount (%)")
    await expect(input(page, "Price")).toHaveValue("112,50")
    await discount.fill("1.000")
    await discount.blur()
    await expect(discount).toHaveAccessibleDescription(/^Leave out the point/)
    await discount.fill("1,125")
    expect(await save(page)).toMatchObject({ discount: 1.125, lines: [{ price: "112.50" }] })
  })
})

/** What a browser does to each input that it fills: no focus and no keys, only these events. */
const autofill = (box: Locator, value: string) =>
  box.evaluate((element, text) => {
    Reflect.set(HTMLInputElement.prototype, "value", text, element)
    element.dispatchEvent(new Event("input", { bubbles: true }))
    element.dispatchEvent(new Event("change", { bubbles: true }))
  }, value)

test("counts what the browser fills in, and never disables the submit", async ({ page }) => {
  const city = input(page, "City")
  await city.clear()
  await button(page, "Save changes").click()
  await expect(city).toHaveAttribute("aria-invalid", "true")
  await expect(button(page, "Save changes")).toBeEnabled()
  await autofill(city, "Westfold")
  expect(await save(page)).toMatchObject({ address: { city: "Westfold" } })
})
