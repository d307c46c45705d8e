import { rpc } from "../../../support/api.ts"
import { onCall } from "../../../support/network.ts"
import { addPerson } from "../persons.ts"
import { button, expect, heading, test } from "../../../support/test.ts"
import { holdCalls, openValidForm, recordCalls } from "./form-page.ts"

test("sends one request for a double click, and more clicks and Enters", async ({ page }) => {
  const creates = recordCalls(page, "person.create")
  const release = await holdCalls(page, "person.create")
  const name = await openValidForm(page)
  await button(page, "Create person").dblclick()
  await page.mouse.down()
  await page.mouse.up()
  await page.getByLabel("Name").press("Enter")
  release()
  await expect(heading(page, name)).toBeVisible()
  expect(creates).toHaveLength(1)
})

test("sends one request while Enter is held, even after that one has failed", async ({
  page,
  colleague,
}) => {
  const person = await addPerson(colleague)
  const updates = recordCalls(page, "person.update")
  await onCall(page, "person.update", (route) => route.abort())
  await page.goto(`${person.path}/edit`)
  await page.getByLabel("City").fill("Shelbyville")
  await page.keyboard.down("Enter")
  await expect(page.getByText("The server can't be reached")).toBeVisible()
  await page.keyboard.down("Enter")
  await page.keyboard.down("Enter")
  await page.keyboard.up("Enter")

  await page.unrouteAll()
  await button(page, "Save changes").click()
  await expect(heading(page, person.details.name)).toBeVisible()
  expect(updates).toHaveLength(2)
})

test("keeps what is typed during a slow save, as unsaved", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  const release = await holdCalls(page, "person.update")
  await page.goto(`${person.path}/edit`)
  const city = page.getByLabel("City")
  await city.fill("Shelby")
  await city.press("Enter")
  await page.keyboard.type("ville")
  release()

  await expect(page.getByText("isn't saved yet")).toBeVisible()
  await expect(page.getByText("Changes saved")).toBeHidden()
  await expect(city).toHaveValue("Shelbyville")
  await button(page, "Save changes").click()
  await expect(page.getByRole("region", { name: "History" })).toContainText(
    "was Shelby now Shelbyville",
  )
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
