import { onCall, withoutLiveUpdates } from "../../support/network.ts"
import { button, expect, heading, link, test } from "../../support/test.ts"
import { addAccount, addPerson } from "./persons.ts"

// A live update would read again by itself, and these tests count the requests.
test.beforeEach(({ page }) => withoutLiveUpdates(page))

test("a record's address loads all its data in one request", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  const bodies: Array<string> = []
  page.on("request", (request) => bodies.push(request.postData() ?? ""))
  await page.goto(person.path)
  await expect(page.getByText("Person created")).toBeVisible()
  await expect(page.getByText("No accounts yet")).toBeVisible()

  expect(bodies.filter((body) => body !== "" && !body.includes("change.watch"))).toHaveLength(1)
})

test("a row that was pointed at opens with no request, as does Back", async ({
  page,
  colleague,
}) => {
  const { id, details } = await addPerson(colleague)
  const account = await addAccount(colleague, id)
  await page.goto(`/persons?query=${details.name}`)
  await expect(page.getByText("1 match")).toBeVisible()
  const loaded = Promise.all([
    page.waitForEvent("requestfinished", (request) => request.url().includes("person-page")),
    page.waitForResponse((reply) => reply.request().postData()?.includes("person.get") ?? false),
  ])
  await link(page, details.name).hover()
  await loaded

  await page.route(/rpc|assets/, (route) => route.abort())
  await link(page, details.name).click()
  await expect(page.getByRole("article", { name: account.details.meterNumber })).toBeVisible()
  await expect(page.getByText("Person created")).toBeVisible()
  await page.goBack()
  await expect(link(page, details.name)).toBeVisible()
  await expect(page.getByText("1 match")).toBeVisible()
})

test("a save shows from its reply, and stays through an outage", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  await page.goto(`${person.path}/edit`)
  await page.getByLabel("Name").fill("Saved Name")
  await onCall(page, "person.get", (route) => route.abort())
  await button(page, "Save changes").click()

  await expect(heading(page, "Saved Name")).toBeVisible()
  await expect(page.getByRole("alert")).toHaveText(/can't be reached/)
  await expect(heading(page, "Saved Name")).toBeVisible()
})
