import { unique } from "../../support/api.ts"
import { withoutLiveUpdates } from "../../support/network.ts"
import { button, expect, expectAccessible, heading, link, test } from "../../support/test.ts"
import { addPerson, fillPerson } from "./persons.ts"

test("shows a person with the same name and birth, and lets the clerk go on", async ({
  page,
  colleague,
}) => {
  const { details, path } = await addPerson(colleague, unique("Renée"))
  const typed = details.name.replace("Renée", "RENEE")
  await page.goto("/persons/new")
  await expect(page.getByLabel("Name")).toBeFocused()
  await fillPerson(page, typed)

  await expect(link(page.getByRole("alert"), details.name)).toHaveAttribute("href", path)
  await expectAccessible(page)
  await button(page, "Create person").click()
  await expect(heading(page, typed)).toBeVisible()
})

test("stops a clerk who is quicker than that notice, once", async ({ page, colleague }) => {
  const name = unique("Quick")
  await withoutLiveUpdates(page)
  await page.goto("/persons/new")
  const asked = page.waitForResponse((it) => it.request().postData()?.includes(name) ?? false)
  await fillPerson(page, name)
  await asked
  await addPerson(colleague, name)

  await button(page, "Create person").click()
  await expect(link(page, name)).toBeVisible()
  await expect(heading(page, "New person")).toBeVisible()
  await button(page, "Create person").click()
  await expect(heading(page, name)).toBeVisible()
})

test("links to the person who has an email, however it is pasted", async ({ page, colleague }) => {
  const { details, path } = await addPerson(colleague)
  await page.goto("/persons/new")
  await fillPerson(page, unique("Other"))
  await page.getByLabel("Email").fill(`mailto:${details.email}\u200b`)
  await page.getByLabel("Phone").fill("\u202a01632\u00a0960123 ext 12\u202c")
  await button(page, "Create person").click()
  await expect(link(page, details.name)).toHaveAttribute("href", path)

  await page.getByLabel("Email").clear()
  await button(page, "Create person").click()
  await expect(page.getByText("01632 960123 ext 12").first()).toBeVisible()
})
