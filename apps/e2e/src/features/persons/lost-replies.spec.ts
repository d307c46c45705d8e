import type { Page } from "@playwright/test"
import { demoLogin, unique } from "../../support/api.ts"
import { loseNextReply, reload, sendUnanswered } from "../../support/network.ts"
import { button, expect, heading, link, test } from "../../support/test.ts"
import { addPerson, fillPerson } from "./persons.ts"

test.use({ login: demoLogin("admin") })

const createUnanswered = async (page: Page, name: string) => {
  await page.goto("/persons/new")
  await fillPerson(page, name)
  await sendUnanswered(page, "person.create", page.getByLabel("Postal code"))
}

test("a create that is sent again after a reload makes one person", async ({ page }) => {
  const name = unique("Lou")
  await createUnanswered(page, name)
  await expect(page.getByLabel("Postal code")).toBeFocused()
  await reload(page)
  await button(page, "Create person").click()
  await expect(heading(page, name)).toBeVisible()

  await page.goto(`/persons?query=${name}`)
  await expect(page.getByRole("table").getByRole("link", { name })).toHaveCount(1)
})

test("points to the saved person when a lost create is then changed", async ({ page }) => {
  await createUnanswered(page, unique("Lou"))
  await page.getByLabel("City").fill("Shelbyville")
  await button(page, "Create person").click()
  await expect(link(page, "Open it in a new tab")).toHaveAttribute("href", /persons\/[\w-]{36}$/)
})

test("a create, an edit and a delete each succeed once when a reply is lost", async ({ page }) => {
  for (const write of ["create", "update", "delete"]) await loseNextReply(page, `person.${write}`)
  await page.goto("/persons/new")
  await fillPerson(page, unique("Lou"))
  await button(page, "Create person").click()

  await page.getByRole("link", { name: /^Edit/ }).click()
  await page.getByLabel("City").fill("Shelbyville")
  await button(page, "Save changes").click()
  const entries = page.getByRole("region", { name: "History" }).getByRole("listitem")
  await expect(entries).toHaveText([/Shelbyville/, /created/i])

  await button(page, "Delete").click()
  await button(page, "Delete person").click()
  await expect(page.getByText("Person deleted")).toBeVisible()
})

test("a draft that release 2 stored opens, and is created under its ID", async ({
  page,
  colleague,
}) => {
  const id = crypto.randomUUID()
  const { details } = await addPerson(colleague)
  const typed = { ...details, name: unique("Lou"), email: "", phone: "" }
  const draft = { saved: { id, accounts: [] }, value: { id, details: typed, accounts: [] } }
  await page.goto("/persons")
  await expect(page.getByRole("table")).toBeVisible()
  await page.evaluate(
    (text) => sessionStorage.setItem("form-draft:person:new", text),
    JSON.stringify(draft),
  )
  await page.goto("/persons/new")
  await button(page, "Create person").click()
  await expect(heading(page, typed.name)).toBeVisible()
  await expect(page).toHaveURL(`/persons/${id}`)
})
