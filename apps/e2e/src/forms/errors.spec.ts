import { button, expect, link } from "../support/test.ts"
import { input, save, saved, test } from "./gallery.ts"

test("gives each invalid field a sentence, and focuses and announces the first", async ({
  page,
}) => {
  await link(page, "Start a blank one").click()
  await input(page, "Discount (%)").fill("101")
  await input(page, "Quantity").fill("1.5")
  await button(page, "Create invoice").click()

  await expect(input(page, "Title")).toBeFocused()
  for (const [label, sentence] of Object.entries({
    Title: "Fill this in.",
    Client: "Choose one from the list.",
    "Discount (%)": "Enter a number from 0 to 100.",
    "Due in": "Choose one.",
    Quantity: "Enter a whole number.",
    Price: "Enter a number.",
  })) {
    await expect(input(page, label)).toHaveAccessibleDescription(sentence)
  }
  await expect(page.getByRole("radiogroup")).toHaveAccessibleDescription("Choose one.")
  await expect(page.locator("form").getByRole("alert")).toHaveText(
    /^Fill this in\.[^{}]* Enter a number\.$/,
  )
})

for (const width of [1280, 360]) {
  test(`moves nothing when errors come and go, at ${width} pixels`, async ({ page }) => {
    await page.setViewportSize({ width, height: 3600 })
    await page.evaluate(() => document.fonts.ready)
    const boxes = () =>
      page
        .locator("form :is(input, button)")
        .evaluateAll((all) => all.map((element) => element.getBoundingClientRect().top))
    const before = await boxes()

    await input(page, "Issued on").clear()
    await input(page, "Email").fill("sales@")
    await input(page, "Discount (%)").fill("1,000")
    await button(page, "Save changes").click()
    await expect(page.locator("[aria-invalid=true]")).toHaveCount(3)
    expect(await boxes()).toEqual(before)

    await input(page, "Issued on").fill("2026-04-01")
    await input(page, "Email").clear()
    await button(page, "Save changes").hover()
    await input(page, "Discount (%)").clear()
    expect(await boxes()).toEqual(before)
    await page.mouse.down()
    await page.mouse.up()
    await expect(saved(page)).toContainText("Version 2")
    await expect(saved(page)).not.toContainText("discount")
  })
}

test("keeps a server's error until its field, or one that it depends on, changes", async ({
  page,
}) => {
  const title = input(page, "Title")
  await title.fill("Taken")
  await button(page, "Save changes").click()
  await expect(title).toBeFocused()
  await input(page, "City").fill("Westfold")
  await expect(title).toHaveAccessibleDescription("An invoice of that year has this title.")
  await input(page, "Issued on").fill("2027-01-01")
  await expect(title).toHaveAttribute("aria-invalid", "false")
})

test("checks and sends only the chosen member, and restores the other's text", async ({ page }) => {
  await input(page, "Reference").fill(" ")
  await button(page, "Save changes").click()
  await expect(input(page, "Reference")).toBeFocused()
  await input(page, "Card").check()
  await input(page, "Transfer").check()
  await expect(input(page, "Reference")).toHaveValue(" ")
  await input(page, "Card").check()
  expect(await save(page)).toMatchObject({ payment: { _tag: "Card", receipt: false } })
})

test("keeps text and errors with their rows, and asks for a row when none is left", async ({
  page,
}) => {
  const quantities = input(page, "Quantity")
  await button(page, "Add line").click()
  await button(page, "Add line").click()
  for (const [index, text] of ["one", "0", "1.5"].entries()) await quantities.nth(index).fill(text)
  await button(page, "Remove line 2").click()
  await expect(quantities.first()).toHaveAccessibleDescription("Enter a number.")
  await expect(quantities.last()).toHaveValue("1.5")
  await expect(quantities.last()).toHaveAccessibleDescription("Enter a whole number.")

  await button(page, "Remove line 2").click()
  await button(page, "Remove line 1").click()
  await button(page, "Save changes").click()
  await expect(page.locator("form").getByRole("alert")).toHaveText("Add at least one.")
})
