import { unique } from "../../support/api.ts"
import { addAccount, addPerson, changePerson } from "../persons/persons.ts"
import { button, expect, link, test } from "../../support/test.ts"

test("opens an account at the home address, then edits it", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  const meter = unique("G")
  await page.goto(person.path)
  await expect(page.getByText("No accounts yet")).toBeVisible()
  await link(page, "Open an account").click()
  await page.getByRole("radio", { name: "Gas" }).check()
  await page.getByLabel("Meter number").fill(meter)
  await page.getByRole("combobox", { name: "Supply" }).selectOption("Tank")
  await button(page, "Copy home address").click()

  const openedOn = page.getByLabel("Opened on")
  await openedOn.fill("1970-01-01")
  await button(page, "Open account").click()
  await expect(openedOn).toHaveAccessibleDescription(/before its holder was born/)
  await openedOn.fill("2020-03-01")
  await button(page, "Open account").click()
  const card = page.getByRole("article", { name: `Gas Meter ${meter}` })
  await expect(card.getByRole("definition")).toHaveText([/1 Mill Lane/, "Tank", "1 Mar 2020"])

  await link(card, "Edit").click()
  await page.getByRole("combobox", { name: "Supply" }).selectOption("Mains")
  await expect(page.getByRole("radio")).toHaveCount(0)
  await button(page, "Save changes").click()
  await expect(card).toContainText("Mains")
})

test("refuses to move an account to a meter that is in use", async ({ page, colleague }) => {
  const { id } = await addPerson(colleague)
  const [account, other] = [await addAccount(colleague, id), await addAccount(colleague, id)]
  await page.goto(`${account.path}/edit`)
  const meter = page.getByLabel("Meter number")
  await meter.fill(other.details.meterNumber)
  await meter.press("Enter")
  await expect(meter).toHaveAccessibleDescription(/has this meter from 15 January 2020 onwards/)
})

test("suspends, resumes and closes an account, asking first", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  await addAccount(colleague, person.id)
  await page.goto(person.path)
  const card = page.getByRole("article")
  const status = card.locator(".badge")

  await button(card, "Suspend").click()
  await page.getByLabel("Reason").fill("Unpaid bills")
  await button(page, "Suspend account").click()
  await expect(status).toHaveText("Suspended")
  await expect(card).toContainText("Unpaid bills")

  await button(card, "Resume").click()
  await button(page, "Resume account").click()
  await expect(status).toHaveText("Active")
  await expect(page.getByRole("status").filter({ hasText: "Account resumed" })).toBeVisible()

  await button(card, "Close").click()
  const closedOn = page.getByLabel("Closed on")
  await closedOn.fill("2019-01-01")
  await button(page, "Close account").click()
  await expect(closedOn).toHaveAttribute("aria-invalid", "true")
  await closedOn.fill("2024-05-01")
  await button(page, "Close account").click()
  await expect(status).toHaveText("Closed")
  await expect(card.getByRole("button")).toHaveCount(0)

  await expect(page.getByRole("region", { name: "History" }).getByRole("listitem")).toHaveText([
    /^Account closed · Electricity.*Demo Clerk.*was Active now Closed.*1 May 2024/,
    /^Account resumed/,
    /^Account suspended.*Unpaid bills/,
    /^Account opened.*Demo Admin/,
    /^Person created/,
  ])
})

test("pages through a long history, newest first", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  for (let version = 1; version <= 11; version++) {
    await changePerson(colleague, { ...person, version }, { name: `Ada ${String(version)}` })
  }
  await page.goto(person.path)
  const entries = page.getByRole("region", { name: "History" }).getByRole("listitem")
  await expect(entries).toHaveCount(10)
  await expect(entries.first()).toContainText("was Ada 10 now Ada 11")

  await button(page, "Show more").click()
  await expect(entries).toHaveCount(12)
  await expect(entries.last()).toContainText("Person created")
  await expect(button(page, "Show more")).toBeHidden()
})
