import type { Page } from "@playwright/test"
import { addStaff, demoLogin, rpc, signIn } from "../../support/api.ts"
import { addAccount, addPerson } from "./persons.ts"
import { expect, heading, link, test } from "../../support/test.ts"

test.use({ login: demoLogin("admin") })

const controls = (page: Page) => page.getByRole("main").locator("a, button")

test("offers each role only what it may do, at once", async ({ page, context, colleague }) => {
  const person = await addPerson(colleague)
  await addAccount(colleague, person.id)
  const staff = await addStaff(colleague, "viewer")
  const promote = (version: number, role: string) =>
    rpc(colleague, "staff.update", { id: staff.id, version, details: { ...staff.details, role } })
  await signIn(context.request, staff)

  for (const path of ["/staff", "/persons/new", `${person.path}/edit`]) {
    await page.goto(path)
    await expect(heading(page, "Not allowed")).toBeVisible()
  }
  await link(page, "Persons").click()
  await page.getByRole("searchbox").fill(person.details.name)
  await expect(controls(page)).toHaveText(["Filter", "Name", "Born", "City", person.details.name])
  await link(page, person.details.name).click()
  await expect(page.getByRole("article")).toBeVisible()
  await expect(controls(page)).toHaveText(["Persons"])

  const editing = [
    "Edit person",
    "Open an account",
    "Edit",
    "Suspend",
    "Move out, move in",
    "Close",
    "New request",
  ]
  await promote(1, "clerk")
  await expect(controls(page)).toHaveText(["Persons", ...editing])
  await expect(link(page, "Staff")).toBeHidden()

  await promote(2, "admin")
  await expect(controls(page)).toHaveText(["Persons", "Delete", ...editing])
  await expect(link(page, "Staff")).toBeVisible()
})
