import { demoLogin, rpc, signIn, unique } from "../../support/api.ts"
import { onCall } from "../../support/network.ts"
import { addAccount, addPerson, changePerson, fillPerson } from "./persons.ts"
import { button, expect, group, heading, link, test } from "../../support/test.ts"

test("creates a person with two accounts, and finds them by meter", async ({ page }) => {
  const name = unique("Zoë 山田")
  const meter = unique("W")
  await page.goto("/")
  await link(page, "New person").click()
  await fillPerson(page, name)

  await button(page, "Add an account").click()
  const water = group(page, "Account 1")
  await water.getByRole("radio", { name: "Water" }).check()
  await water.getByLabel("Meter number").fill(meter)
  await water.getByLabel("Sewerage").check()
  await button(water, "Copy home address").click()

  await button(page, "Add an account").click()
  const power = group(page, "Account 2")
  await power.getByRole("radio", { name: "Electricity" }).check()
  await power.getByLabel("Meter number").fill(unique("E"))
  await power.getByLabel("Tariff").selectOption("Time of use")
  await power.getByLabel("Capacity (kW)").fill("7,4")
  await button(power, "Copy home address").click()
  await button(page, "Create person").click()

  await expect(heading(page, name)).toBeFocused()
  await expect(page).toHaveTitle(new RegExp(`^${name} · `))
  await expect(page.getByRole("definition").first()).toHaveText("1 Apr 1981")
  await expect(page.getByRole("article", { name: "Water" })).toContainText("Springfield 01101")
  await expect(page.getByRole("article", { name: "Electricity" })).toContainText(
    "Time of use, up to 7.4 kW",
  )

  await link(page.getByRole("main"), "Persons").click()
  await page.getByRole("searchbox").fill(meter)
  await expect(page.getByRole("table").getByRole("link")).toHaveText([name])
})

test("puts a taken email and a taken meter on their own fields", async ({ page, colleague }) => {
  const other = await addPerson(colleague)
  const taken = await addAccount(colleague, other.id)
  await page.goto("/persons/new")
  await fillPerson(page, unique("Ben"))
  const email = page.getByLabel("Email")
  await email.fill(other.details.email.toUpperCase())
  await expect(email).toHaveAccessibleDescription(/Another person has this email/)
  await email.clear()

  for (const [index, meter] of [unique("E"), taken.details.meterNumber].entries()) {
    await button(page, "Add an account").click()
    const row = group(page, `Account ${index + 1}`)
    await row.getByRole("radio", { name: "Electricity" }).check()
    await row.getByLabel("Meter number").fill(meter)
    await row.getByLabel("Tariff").selectOption("Flat")
    await row.getByLabel("Capacity (kW)").fill("5")
    await button(row, "Copy home address").click()
  }
  await button(page, "Create person").click()

  const meters = page.getByLabel("Meter number")
  await expect(meters.last()).toHaveAccessibleDescription(
    /has this meter from 15 January 2020 onwards/,
  )
  await expect(meters.last()).toBeFocused()
  await expect(meters.first()).toHaveAttribute("aria-invalid", "false")
})

test("marks an email that was taken after it was checked", async ({ page, colleague }) => {
  const [person, other] = [await addPerson(colleague), await addPerson(colleague)]
  const email = `${unique("ben")}@example.com`
  await page.goto(`${person.path}/edit`)
  await onCall(page, "person.update", async (route) => {
    await changePerson(colleague, other, { email })
    await route.continue()
  })
  await page.getByLabel("Email").fill(email)
  await button(page, "Save changes").click()
  await expect(page.getByLabel("Email")).toHaveAccessibleDescription(/Another person has this/)
  await expect(page.getByLabel("Email")).toBeFocused()
})

test("edits a person, and shows the change in the history", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  await page.goto(person.path)
  await link(page, "Edit person").click()
  await page.getByLabel("City").fill("Shelbyville")
  await page.getByLabel("Email").clear()
  await button(page, "Save changes").click()

  const latest = page.getByRole("region", { name: "History" }).getByRole("listitem").first()
  await expect(latest).toContainText("Details changed")
  await expect(latest).toContainText("Citywas Springfield now Shelbyville")
  await expect(latest).toContainText(`Emailwas ${person.details.email}`)
})

test("asks before it drops unsaved edits", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  await page.goto(person.path)
  await link(page, "Edit person").click()
  await page.getByLabel("Phone").fill("555 0100")

  await link(page, "Persons").click()
  await button(page, "Keep editing").click()
  await expect(page.getByLabel("Phone")).toHaveValue("555 0100")

  const asked = page.waitForEvent("dialog")
  await page.evaluate(() => setTimeout(() => location.reload()))
  await (await asked).dismiss()

  await page.evaluate(() => history.back())
  await button(page, "Discard changes").click()
  await expect(heading(page, person.details.name)).toBeVisible()
})

test("deletes a person, once their accounts are closed", async ({ page, context, colleague }) => {
  const person = await addPerson(colleague)
  const { id } = await addAccount(colleague, person.id)
  await signIn(context.request, demoLogin("admin"))
  await page.goto(person.path)
  await button(page, "Delete").click()
  await button(page, "Delete person").click()
  await expect(page.getByRole("dialog")).toContainText("Close this person's accounts")
  await button(page, "Cancel").click()

  await rpc(colleague, "serviceAccount.close", { id, version: 1, closedOn: "2024-01-01" })
  await button(page, "Delete").click()
  await expect(page.getByRole("dialog").getByRole("alert")).toBeHidden()
  await button(page, "Delete person").click()
  await expect(heading(page, "Persons")).toBeVisible()
  await expect(page.getByText("Person deleted")).toBeVisible()
  await page.goto(person.path)
  await expect(heading(page, "Not found")).toBeVisible()
})

test("shows markup in a name as text", async ({ page, colleague }) => {
  const name = unique(`<img src=x onerror="alert(1)"> &amp; <b>`)
  await addPerson(colleague, name)
  await page.goto("/persons")
  await page.getByRole("searchbox").fill(name)
  await link(page, name).click()
  await expect(heading(page, name)).toBeVisible()
  await page.getByText("6 fields").click()
  await expect(page.getByRole("insertion").filter({ hasText: name })).toBeVisible()
  await expect(page.getByRole("main").locator("img, b")).toHaveCount(0)
})
