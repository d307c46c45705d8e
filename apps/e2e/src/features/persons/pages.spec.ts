import type { Page } from "@playwright/test"
import { addStaff, demoLogin, rpc, unique } from "../../support/api.ts"
import { onCall, withoutLiveUpdates } from "../../support/network.ts"
import { addAccount, addPerson, changeAccount, changePerson } from "./persons.ts"
import { button, expect, expectAccessible, heading, link, test } from "../../support/test.ts"

const looks = [
  { colorScheme: "dark", width: 360, height: 740 },
  { colorScheme: "light", width: 1280, height: 800 },
] as const

const inspect = async (page: Page, name: string) => {
  for (const { colorScheme, width, height } of looks) {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height })
    await test.step(`${name}, ${colorScheme}`, () => expectAccessible(page))
  }
}

const inspectDialog = async (page: Page, opener: string) => {
  await button(page, opener).click()
  await expect(page.getByRole("dialog")).toBeVisible()
  await inspect(page, opener)
  await page.keyboard.press("Escape")
  await expect(button(page, opener)).toBeFocused()
}

test.use({ login: demoLogin("admin") })
test.slow()

test("the list and the new person's form are accessible", async ({ page }) => {
  await page.goto("/persons?query=qqqq")
  await expect(page.getByText("Nobody matches")).toBeVisible()
  await inspect(page, "no-match")
  await page.getByRole("searchbox").fill("an")
  await expect(page.getByRole("table")).toBeVisible()
  await inspect(page, "list")

  await link(page, "New person").click()
  await button(page, "Add an account").click()
  await page.getByRole("radio", { name: "Electricity" }).check()
  await inspect(page, "new-person")
  await button(page, "Create person").click()
  await expect(page.getByLabel("Name")).toBeFocused()
  await inspect(page, "invalid-person")
  await link(page, "Staff").click()
  await expect(page.getByRole("dialog")).toBeVisible()
  await inspect(page, "leave")
})

test("a person's page and its dialogs are accessible", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  const { id } = await addAccount(colleague, person.id)
  const suspension = { id, version: 1, since: "2024-03-01", reason: "Unpaid bills" }
  await rpc(colleague, "serviceAccount.suspend", suspension)
  await addAccount(colleague, person.id)
  await page.goto(person.path)
  await expect(page.getByRole("article")).toHaveCount(2)
  await expect(page.getByText("Person created")).toBeVisible()
  await inspect(page, "person")
  for (const opener of ["Suspend", "Resume", "Delete"]) await inspectDialog(page, opener)
  await button(page, "Close").first().click()
  await inspect(page, "Close")
})

test("the longest text breaks no layout", async ({ page, colleague }) => {
  const long = unique("W".repeat(190))
  const person = await addPerson(colleague, long)
  await changeAccount(colleague, await addAccount(colleague, person.id), { meterNumber: long })
  await page.goto(person.path)
  await expect(page.getByRole("article")).toBeVisible()
  await expect(page.getByText("Account changed")).toBeVisible()
  await inspect(page, "long-person")
  await inspectDialog(page, "Delete")
  await link(page, "Edit person").click()
  await expect(page.getByLabel("Name")).toBeVisible()
  await inspect(page, "long-edit")
})

test("the editing pages are accessible", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  const account = await addAccount(colleague, person.id)
  for (const [name, path] of Object.entries({
    "open-account": `${person.path}/accounts/new`,
    "edit-account": `${account.path}/edit`,
  })) {
    await page.goto(path)
    await expect(page.getByLabel("Meter number")).toBeVisible()
    await inspect(page, name)
  }
  await page.goto(`${person.path}/edit`)
  await page.getByLabel("Phone").fill("555 0100")
  await changePerson(colleague, person, { phone: "555 0199" })
  await expect(page.getByText("Someone else changed this too.")).toBeVisible()
  await inspect(page, "edit-person")
})

test("the staff's pages are accessible", async ({ page, colleague }) => {
  const staff = await addStaff(colleague, "clerk")
  await page.goto("/staff")
  await expect(page.getByRole("table")).toBeVisible()
  await inspect(page, "staff")
  await link(page, "New staff member").click()
  await expect(page.getByLabel("Name")).toBeVisible()
  await inspect(page, "new-staff")
  await page.goto(`/staff/${staff.id}`)
  await expect(page.getByLabel("Name")).toBeVisible()
  await inspect(page, "edit-staff")
  for (const opener of ["Reset password", "Deactivate"]) await inspectDialog(page, opener)
})

test("the profile, signing in and failures are accessible", async ({ page, context }) => {
  await withoutLiveUpdates(page)
  await page.goto("/profile")
  await expect(page.getByLabel("Current password")).toBeVisible()
  await inspect(page, "profile")
  await inspectDialog(page, "Sign out")

  await page.goto("/nowhere")
  await expect(heading(page, "Not found")).toBeVisible()
  await inspect(page, "not-found")
  await onCall(page, "person.list", (route) => route.abort())
  await link(page, "Persons").click()
  await expect(button(page, "Try again")).toBeVisible()
  await inspect(page, "failure")

  await context.clearCookies()
  await link(page, "Staff").click()
  await expect(page.getByRole("dialog")).toBeVisible()
  await inspect(page, "session-over")
  await page.reload()
  await expect(page.getByText("Try the demo")).toBeVisible()
  await inspect(page, "sign-in")
})
