import type { Locator, Page } from "@playwright/test"
import { rpc, unique } from "../../support/api.ts"
import { onCall } from "../../support/network.ts"
import { button, expect, group, heading, test } from "../../support/test.ts"
import { addAccount, addPerson, fillPerson } from "./persons.ts"

/** Opens the form for a new person, with one account that lacks only its service. */
const openWithAccount = async (page: Page, name: string, meter: string): Promise<Locator> => {
  await page.goto("/persons/new")
  await expect(page.getByLabel("Name")).toBeFocused()
  await fillPerson(page, name)
  await button(page, "Add an account").click()
  const row = group(page, "Account 1")
  await row.getByLabel("Meter number").fill(meter)
  await button(row, "Copy home address").click()
  return row
}

test("asks for each choice, and clears a server's error when its cause changes", async ({
  page,
  colleague,
}) => {
  const taken = await addAccount(colleague, (await addPerson(colleague)).id)
  const row = await openWithAccount(page, unique("Ada"), taken.details.meterNumber)
  const [meter, openedOn] = [row.getByLabel("Meter number"), row.getByLabel("Opened on")]
  const submit = button(page, "Create person")
  await submit.click()
  await expect(page.getByRole("radio").first()).toBeFocused()
  await expect(page.getByRole("radiogroup")).toHaveAccessibleDescription("Choose a service.")
  await row.getByRole("radio", { name: "Electricity" }).check()
  await row.getByLabel("Capacity (kW)").fill("2,5")
  await submit.click()
  await expect(row.getByLabel("Tariff")).toHaveAccessibleDescription("Choose a tariff.")

  await row.getByLabel("Tariff").selectOption("Flat")
  await submit.click()
  await expect(meter).toHaveAttribute("aria-invalid", "true")
  await row.getByRole("radio", { name: "Water" }).check()
  await expect(meter).toHaveAttribute("aria-invalid", "false")

  await openedOn.fill("1980-01-01")
  await submit.click()
  await expect(openedOn).toHaveAccessibleDescription(/before its holder was born/)
  await page.getByLabel("Date of birth").fill("1971-04-01")
  await expect(openedOn).toHaveAttribute("aria-invalid", "false")
})

test("restores a draft with its accounts", async ({ page }) => {
  const [name, meter] = [unique("Ada"), unique("W")]
  const row = await openWithAccount(page, name, meter)
  await row.getByRole("radio", { name: "Water" }).check()
  page.on("dialog", (dialog) => void dialog.accept())
  await page.reload()

  await button(page, "Create person").click()
  await expect(heading(page, name)).toBeVisible()
  await expect(page.getByRole("article")).toHaveText([new RegExp(meter)])
})

test("deletes a draft on sign-out", async ({ page }) => {
  const stored = () => page.evaluate(() => Object.values(sessionStorage).join())
  page.on("dialog", (dialog) => void dialog.accept())
  await page.goto("/persons/new")
  await page.getByLabel("Name").fill("Half typed")
  expect(await stored()).toContain("Half typed")
  await button(page, "Sign out").click()
  await button(page.getByRole("dialog"), "Sign out").click()
  await expect(button(page, "Sign in")).toBeVisible()
  expect(await stored()).not.toContain("Half typed")
})

test("keeps edited text and the focus through a refetch, and a failed one", async ({
  page,
  colleague,
}) => {
  const { id, details, path } = await addPerson(colleague)
  const changePhone = (version: number, phone: string) =>
    rpc(colleague, "person.update", { id, version, details: { ...details, phone } })
  await page.goto(`${path}/edit`)
  const city = page.getByLabel("City")
  await city.fill("Shelbyville")

  await changePhone(1, "555 0100")
  await expect(page.getByLabel("Phone")).toHaveValue("555 0100")
  await onCall(page, "person.get", (route) => route.abort())
  await changePhone(2, "555 0199")
  await expect(button(page, "Try again")).toBeVisible()
  await expect(city).toHaveValue("Shelbyville")
  await expect(city).toBeFocused()
})
