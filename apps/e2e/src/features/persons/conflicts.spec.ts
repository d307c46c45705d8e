import { rpc, unique } from "../../support/api.ts"
import { reload, withoutLiveUpdates } from "../../support/network.ts"
import { addAccount, addPerson, changeAccount, changePerson } from "./persons.ts"
import { button, expect, heading, test } from "../../support/test.ts"

test.describe("a stale save", () => {
  test.beforeEach(({ page }) => withoutLiveUpdates(page))

  test("merges with a change to another field of the person", async ({ page, colleague }) => {
    const person = await addPerson(colleague)
    await page.goto(`${person.path}/edit`)
    await page.getByLabel("City").fill("Shelbyville")
    await changePerson(colleague, person, { phone: "555 0199" })
    await button(page, "Save changes").click()

    await expect(heading(page, person.details.name)).toBeVisible()
    const facts = page.getByRole("definition")
    await expect(facts).toContainText(["555 0199", "Shelbyville 01101"])
  })

  test("asks about each field that both changed", async ({ page, colleague }) => {
    const person = await addPerson(colleague)
    await page.goto(`${person.path}/edit`)
    await page.getByLabel("Name").fill("Mine")
    await page.getByLabel("Phone").fill("555 0100")
    await changePerson(colleague, person, { name: "Theirs", phone: "555 0199" })
    await button(page, "Save changes").click()

    await expect(button(page, "Use theirs Theirs")).toBeVisible()
    await button(page, "Keep mine Mine").click()
    await button(page, "Use theirs 555 0199").click()
    await button(page, "Save changes").click()
    await expect(heading(page, "Mine")).toBeVisible()
    await expect(page.getByRole("definition")).toContainText(["555 0199"])
  })

  test("of an account merges one field and asks about another", async ({ page, colleague }) => {
    const account = await addAccount(colleague, (await addPerson(colleague)).id)
    const meterNumber = unique("E")
    await page.goto(`${account.path}/edit`)
    await page.getByLabel("Capacity (kW)").fill("11")
    await page.getByLabel("City", { exact: true }).fill("Shelbyville")
    const service = { ...account.details.service, capacityKw: 22 }
    await changeAccount(colleague, account, { meterNumber, service })
    await button(page, "Save changes").click()

    await expect(button(page, "Use theirs 22")).toBeVisible()
    await button(page, "Keep mine 11").click()
    await button(page, "Save changes").click()
    const card = page.getByRole("article", { name: meterNumber })
    await expect(card.getByRole("definition")).toContainText(["Shelbyville", "up to 11 kW"])
  })
})

test("a live change fills the clean fields and leaves the typing", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  await page.goto(`${person.path}/edit`)
  await page.getByLabel("City").fill("Shelby")
  await changePerson(colleague, person, { phone: "555 0199" })
  await expect(page.getByLabel("Phone")).toHaveValue("555 0199")

  await page.keyboard.type("ville\n")
  await expect(page.getByRole("definition")).toContainText(["555 0199", "Shelbyville 01101"])
})

test("a form keeps its text when its record is deleted, and says so once", async ({
  page,
  colleague,
}) => {
  const { id, version, path } = await addPerson(colleague)
  await page.goto(`${path}/edit`)
  await page.getByLabel("City").fill("Shelbyville")
  await rpc(colleague, "person.delete", { id, version })
  await expect(page.getByRole("alert")).toHaveText("There is no such person.")

  const refused = page.waitForResponse(
    (it) => it.request().postData()?.includes("person.update") ?? false,
  )
  await button(page, "Save changes").click()
  await refused
  await expect(button(page, "Save changes")).toBeEnabled()
  await expect(page.getByText("There is no such person.")).toBeInViewport()
  await expect(page.getByLabel("City")).toHaveValue("Shelbyville")
})

test("a reload brings an open question back, and reverts nothing", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  await page.goto(`${person.path}/edit`)
  await page.getByLabel("Phone").fill("555 0100")
  await page.getByLabel("Address line 2").fill("Flat 3")
  const address = { ...person.details.address, city: "Shelbyville" }
  await changePerson(colleague, person, { phone: "555 0199", address })
  await expect(button(page, "Use theirs 555 0199")).toBeVisible()

  await reload(page)
  await button(page, "Save changes").click()
  await button(page, "Keep mine 555 0100").click()
  await page.getByRole("button", { name: /^Use theirs .*Shelbyville/ }).click()
  await button(page, "Save changes").click()
  await expect(page.getByRole("definition")).toContainText(["555 0100", "Shelbyville 01101"])
})
