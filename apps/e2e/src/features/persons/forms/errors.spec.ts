import { unique } from "../../../support/api.ts"
import { addAccount, addPerson } from "../persons.ts"
import { button, expect, group, heading, test } from "../../../support/test.ts"
import { addRow, openValidForm } from "./form-page.ts"

test("gives each invalid field a sentence, and focuses and announces the first", async ({
  page,
}) => {
  await openValidForm(page)
  await page.getByLabel("Email").fill("ada@")
  await page.getByLabel("City").clear()
  await button(page, "Add an account").click()
  await button(page, "Create person").click()

  await expect(page.getByLabel("Email")).toBeFocused()
  await expect(page.getByLabel("Email")).toHaveAccessibleDescription(/^Enter an email/)
  await expect(page.getByLabel("City").first()).toHaveAccessibleDescription("Fill this in.")
  await expect(page.getByRole("radiogroup")).toHaveAccessibleDescription("Choose a service.")
  await expect(page.getByLabel("Meter number")).toHaveAccessibleDescription("Fill this in.")
  await expect(page.locator("form").getByRole("alert")).toHaveText(
    /^Enter an email[^{}]* Fill this in\. Choose a service\.$/,
  )
})

test("focuses a choice that wasn't made", async ({ page }) => {
  await openValidForm(page)
  await button(page, "Add an account").click()
  await button(page, "Create person").click()
  await expect(page.getByRole("radio").first()).toBeFocused()
})

for (const width of [1280, 360]) {
  test(`moves nothing when errors come and go, at ${width} pixels`, async ({ page }) => {
    await page.setViewportSize({ width, height: 1600 })
    const name = await openValidForm(page)
    await page.evaluate(() => document.fonts.ready)
    const boxes = () =>
      page
        .locator("form :is(input, button)")
        .evaluateAll((all) => all.map((element) => element.getBoundingClientRect().top))
    const before = await boxes()

    await page.getByLabel("Date of birth").clear()
    await page.getByLabel("Email").fill("ada@")
    await page.getByLabel("Phone").fill("1")
    await button(page, "Create person").click()
    await expect(page.locator("[aria-invalid=true]")).toHaveCount(3)
    expect(await boxes()).toEqual(before)

    await page.getByLabel("Date of birth").fill("1981-04-01")
    await page.getByLabel("Email").clear()
    await button(page, "Create person").hover()
    await page.getByLabel("Phone").clear()
    expect(await boxes()).toEqual(before)
    await page.mouse.down()
    await page.mouse.up()
    await expect(heading(page, name)).toBeVisible()
  })
}

test("keeps a server's error until the value changes", async ({ page, colleague }) => {
  const taken = await addAccount(colleague, (await addPerson(colleague)).id)
  const own = await addAccount(colleague, taken.personId)
  await page.goto(`${own.path}/edit`)
  const meter = page.getByLabel("Meter number")
  await meter.fill(taken.details.meterNumber)
  await button(page, "Save changes").click()
  await expect(meter).toBeFocused()

  await page.getByLabel("City", { exact: true }).fill("Shelbyville")
  await expect(meter).toHaveAccessibleDescription(/already has an open account/)
  await meter.press("x")
  await expect(meter).toHaveAttribute("aria-invalid", "false")
})

test("keeps text and errors with their rows when the middle one goes", async ({ page }) => {
  await openValidForm(page)
  for (const [index, text] of ["one", "2000", "0.125"].entries()) {
    const row = await addRow(page, index + 1, "Electricity")
    await row.getByLabel("Capacity (kW)").fill(text)
  }
  const capacities = page.getByLabel("Capacity (kW)")
  await page.getByLabel("Meter number").last().press("Tab")
  const third = await capacities.last().evaluateHandle((input) => input)
  await button(group(page, "Account 2"), "Remove").click()

  await expect(button(page, "Add an account")).toBeFocused()
  await expect(capacities.first()).toHaveValue("one")
  await expect(capacities.first()).toHaveAccessibleDescription("Enter a number.")
  await expect(capacities.nth(1)).toHaveValue("0.125")
  await expect(capacities.nth(1)).toHaveAccessibleDescription("Use at most two decimals.")
  expect(await capacities.nth(1).evaluate((input, was) => input === was, third)).toBe(true)
  await expect(page.getByLabel("Meter number").first()).toHaveAttribute("aria-invalid", "false")
  await expect(page.getByLabel("Meter number").nth(1)).toHaveAttribute("aria-invalid", "true")
})

test("checks and sends only the chosen service, and restores the other's text", async ({
  page,
}) => {
  await openValidForm(page)
  const row = await addRow(page, 1, "Electricity")
  await row.getByLabel("Meter number").fill(unique("M"))
  await row.getByLabel("Capacity (kW)").fill("lots")
  await button(page, "Create person").click()
  await expect(row.getByLabel("Tariff")).toBeFocused()

  await row.getByRole("radio", { name: "Water" }).check()
  await row.getByRole("radio", { name: "Electricity" }).check()
  await expect(row.getByLabel("Capacity (kW)")).toHaveValue("lots")
  await row.getByRole("radio", { name: "Water" }).check()
  await button(page, "Create person").click()
  await expect(page.getByRole("article", { name: "Water" })).toBeVisible()
})
