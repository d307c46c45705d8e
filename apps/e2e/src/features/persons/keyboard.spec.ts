import type { Locator, Page } from "@playwright/test"
import { unique } from "../../support/api.ts"
import { button, expect, heading, link, test } from "../../support/test.ts"

const tabTo = (page: Page, target: Locator) =>
  expect(async () => {
    await page.keyboard.press("Tab")
    expect(await target.evaluate((element) => element === document.activeElement)).toBe(true)
  }).toPass({ intervals: [0], timeout: 20_000 })

test("creates a person and suspends their account by keyboard alone", async ({ page }) => {
  const name = unique("Kay")
  const type = async (label: string, text: string) => {
    await tabTo(page, page.getByLabel(label).first())
    await page.keyboard.type(text)
  }
  const press = async (target: Locator) => {
    await tabTo(page, target)
    await page.keyboard.press("Enter")
  }

  await page.goto("/persons")
  await expect(heading(page, "Persons")).toBeFocused()
  await press(link(page, "New person"))
  await expect(page.getByLabel("Name")).toBeFocused()
  await page.keyboard.type(name)
  await type("Date of birth", "01011981")
  await type("Address line 1", "1 Mill Lane")
  await type("City", "Springfield")
  await type("Postal code", "01101")

  await press(button(page, "Add an account"))
  await expect(page.getByRole("radio", { name: "Water" })).toBeFocused()
  await page.keyboard.press("Space")
  await type("Meter number", unique("W"))
  await press(button(page, "Copy home address"))
  await press(button(page, "Create person"))
  await expect(heading(page, name)).toBeFocused()

  await press(button(page, "Suspend"))
  await expect(page.getByLabel("Reason")).toBeFocused()
  await page.keyboard.type("Away\n")
  await expect(button(page, "Resume")).toBeFocused()
})
