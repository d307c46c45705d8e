import type { Locator } from "@playwright/test"
import { demoLogin, unique } from "../../../support/api.ts"
import { button, expect, heading, test } from "../../../support/test.ts"
import { addRow, openValidForm, recordCalls } from "./form-page.ts"

test("keeps the caret where it is in the middle of a value", async ({ page }) => {
  await page.goto("/persons/new")
  for (const label of ["Name", "Email", "Phone"]) {
    const input = page.getByLabel(label)
    await input.fill(" ad ")
    await input.press("ArrowLeft")
    await input.press("ArrowLeft")
    await page.keyboard.type("b c")
    await expect(input).toHaveValue(" ab cd ")
    await expect(input).toHaveJSProperty("selectionStart", 5)
  }
})

test("doesn't submit when Enter confirms an input method's text", async ({ page, context }) => {
  const creates = recordCalls(page, "person.create")
  const name = await openValidForm(page)
  const input = page.getByLabel("Name")
  const devTools = await context.newCDPSession(page)
  await input.press("End")

  await devTools.send("Input.imeSetComposition", {
    text: "やま",
    selectionStart: 2,
    selectionEnd: 2,
  })
  await expect(input).toHaveValue(`${name}やま`)
  await page.keyboard.press("Enter")
  await devTools.send("Input.insertText", { text: "山" })

  // Safari sends the same Enter after the composition has ended, with this key code.
  const lateEnter = { key: "Enter", text: "\r", windowsVirtualKeyCode: 229 }
  await devTools.send("Input.dispatchKeyEvent", { type: "keyDown", ...lateEnter })

  await page.keyboard.type("!")
  await page.keyboard.press("Enter")
  await expect(heading(page, `${name}山!`)).toBeVisible()
  expect(creates).toHaveLength(1)
})

test("reads a decimal point or comma, and never rewrites the text", async ({ page }) => {
  await openValidForm(page)
  for (const [index, text] of ["2.03", "2,5"].entries()) {
    const row = await addRow(page, index + 1, "Electricity")
    await row.getByLabel("Tariff").selectOption("Flat")
    const capacity = row.getByLabel("Capacity (kW)")
    for (const [at, key] of text.split("").entries()) {
      await capacity.press(key)
      await expect(capacity).toHaveValue(text.slice(0, at + 1))
    }
    await row.getByLabel("Meter number").fill(unique("E"))
    await expect(capacity).toHaveValue(text)
  }
  await button(page, "Create person").click()
  await expect(page.getByRole("article").filter({ hasText: "up to 2.03 kW" })).toBeVisible()
  await expect(page.getByRole("article").filter({ hasText: "up to 2.5 kW" })).toBeVisible()
})

const wholeDate = /^Enter a whole date with a four-digit year/

for (const [what, keys] of Object.entries({
  "a six-digit year": "0101198100",
  "half a date": "0101",
})) {
  test(`puts a message on ${what}`, async ({ page }) => {
    const name = await openValidForm(page)
    const date = page.getByLabel("Date of birth")
    await date.clear()
    await page.getByLabel("Name").press("Tab")
    await page.keyboard.type(keys)
    await button(page, "Create person").click()
    await expect(date).toHaveAccessibleDescription(wholeDate)
    await expect(date).toBeFocused()

    await page.keyboard.type("02021981")
    await page.keyboard.press("Enter")
    await expect(heading(page, name)).toBeVisible()
    await expect(page.getByRole("definition").first()).toHaveText("2 Feb 1981")
  })
}

test.describe("autofill", () => {
  test.use({ login: "nobody" })

  /** What a browser does to each input that it fills: no focus and no keys, only these events. */
  const autofill = (input: Locator, value: string) =>
    input.evaluate((element, text) => {
      Reflect.set(HTMLInputElement.prototype, "value", text, element)
      element.dispatchEvent(new Event("input", { bubbles: true }))
      element.dispatchEvent(new Event("change", { bubbles: true }))
    }, value)

  test("counts what the browser fills in, and never disables the submit", async ({ page }) => {
    await page.goto("/")
    const [email, password] = [page.getByLabel("Email"), page.getByLabel("Password")]
    await expect(email).toHaveAttribute("autocomplete", "username")
    await expect(password).toHaveAttribute("autocomplete", "current-password")
    await button(page, "Sign in").click()
    await expect(password).toHaveAttribute("aria-invalid", "true")
    await expect(button(page, "Sign in")).toBeEnabled()

    await autofill(email, demoLogin("clerk").email)
    await autofill(password, demoLogin("clerk").password)
    await expect(password).toHaveAttribute("aria-invalid", "false")
    await button(page, "Sign in").click()
    await expect(heading(page, "Persons")).toBeVisible()
  })
})
