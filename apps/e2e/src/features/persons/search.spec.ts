import type { Page } from "@playwright/test"
import { unique } from "../../support/api.ts"
import { button, expect, expectAccessible, heading, link, test } from "../../support/test.ts"
import { addPerson } from "./persons.ts"

const names = (page: Page) => page.getByRole("table").getByRole("link")

const scrollY = (page: Page) => page.evaluate(() => Math.round(window.scrollY))

const waysBack = {
  "the Back button": (page: Page) => page.goBack(),
  "the link above the name": (page: Page) => link(page.getByRole("main"), "Persons").click(),
  "the navigation": (page: Page) => link(page.getByRole("navigation"), "Persons").click(),
}

for (const [way, goBack] of Object.entries(waysBack)) {
  test(`${way} returns to the same search, rows and scroll position`, async ({ page }) => {
    await page.goto("/persons")
    await page.getByRole("searchbox").fill("example.com road")
    await expect(page.getByText(/^\d+ matches$/)).toBeVisible()
    await page.getByRole("searchbox").fill("example.com")
    await button(page, "Show more").click()
    await expect(names(page)).toHaveCount(100)
    await names(page).nth(80).scrollIntoViewIfNeeded()
    const left = await scrollY(page)
    expect(left).toBeGreaterThan(2000)

    await names(page).nth(80).click()
    await expect(link(page, "Edit person")).toBeVisible()
    // Longer than an atom that nothing uses is kept.
    await page.waitForTimeout(1200)
    await goBack(page)

    await expect(page.getByRole("searchbox")).toHaveValue("example.com")
    await expect(names(page)).toHaveCount(100)
    await expect.poll(() => scrollY(page)).toBe(left)
  })
}

test("counts the matches, and opens one by the keyboard", async ({ page, colleague }) => {
  const family = unique("Keys")
  await addPerson(colleague, `Ann ${family}`)
  await addPerson(colleague, `Bob ${family}`)
  await page.goto("/persons")
  await expect(page.getByText(/^[\d,]+\+? in all$/)).toBeVisible()

  await page.keyboard.press("/")
  await page.keyboard.type(`${family}, 01/04/1981`)
  await expect(page.getByRole("searchbox")).toHaveValue(`${family}, 01/04/1981`)
  await expect(page.getByText("2 matches")).toBeVisible()
  await page.keyboard.press("ArrowDown")
  await expect(link(page, `Ann ${family}`)).toBeFocused()
  await page.keyboard.press("ArrowUp")
  await expect(page.getByRole("searchbox")).toBeFocused()
  await page.keyboard.press("ArrowDown")
  await page.keyboard.press("ArrowDown")
  await page.keyboard.press("Enter")
  await expect(heading(page, `Bob ${family}`)).toBeVisible()
})

test("Enter opens the first match of what was typed, however fast", async ({ page, colleague }) => {
  const { details } = await addPerson(colleague, unique("Zebedee"))
  await page.goto("/persons")
  await expect(names(page)).toHaveCount(50)

  await page.keyboard.type(`/${details.name}\n`)
  await expect(heading(page, details.name)).toBeVisible()
})

test("asks whether a near name was meant, and Enter opens a lone one", async ({
  page,
  colleague,
}) => {
  const name = `${unique("Marta")} Quillfeather`
  await addPerson(colleague, name)
  await page.goto("/persons?query=Quilfeather")

  await expect(page.getByText("Did you mean")).toBeVisible()
  await expectAccessible(page)
  await page.getByRole("searchbox").press("Enter")
  await expect(heading(page, name)).toBeVisible()
})

test("offers a near name beside a match", async ({ page, colleague }) => {
  await addPerson(colleague, "Ida Fernhamby")
  await addPerson(colleague, "Ivo Fearnham")
  await page.goto("/persons?query=Fernham")

  await expect(names(page)).toHaveText(["Ida Fernhamby"])
  await expect(page.getByText("Or did you mean")).toContainText("Ivo Fearnham")
})
