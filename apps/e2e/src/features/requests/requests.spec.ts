import { demoLogin, rpc } from "../../support/api.ts"
import { attach, choose, field } from "../../support/records.ts"
import { button, expect, expectAccessible, heading, link, test } from "../../support/test.ts"
import { addRequest, sampleRequest } from "./requests.ts"

test.use({ login: demoLogin("admin") })

test("creates, opens, edits and deletes a request", async ({ page, colleague }) => {
  const { details, parents } = await sampleRequest(colleague)
  await page.goto("/requests")
  await expect(page.getByRole("table", { name: "Requests" })).toBeVisible()
  await expectAccessible(page)

  await link(page, "New request").click()
  await choose(page, "Person", parents.personId.query)
  await field(page, "Subject").fill(details.subject)
  await choose(page, "Assignee", parents.assigneeId.query)
  await field(page, "Due on").fill(details.dueOn)
  await attach(page, "Photo")
  await field(page, "Confidential").setChecked(details.confidential)
  await expectAccessible(page)
  await button(page, "Create request").click()
  await expect(page.getByRole("region", { name: "History" })).toContainText("Created")
  await expect(heading(page, details.subject)).toBeVisible()
  await expectAccessible(page)

  await page.getByRole("button", { name: "Move to" }).first().click()
  await expect(page.getByRole("region", { name: "History" })).toContainText("Moved to")

  await link(page, "Edit request").click()
  await field(page, "Subject").fill(`${details.subject}, revised`)
  await button(page, "Save changes").click()
  await expect(page.getByText("Changes saved")).toBeVisible()
  await expect(heading(page, `${details.subject}, revised`)).toBeVisible()

  await button(page, "Delete").click()
  await button(page, "Delete request").click()
  await expect(heading(page, "Requests")).toBeVisible()
})

test("a colleague's change to a request shows without a reload", async ({ page, colleague }) => {
  const { id } = await addRequest(colleague)
  const { details } = await sampleRequest(colleague)
  const history = page.getByRole("region", { name: "History" })
  await page.goto(`/requests/${id}`)
  await expect(history).toContainText("Created")

  await rpc(colleague, "request.update", { id, version: 1, details })
  await expect(history).toContainText("Changed")
})

test("a search finds a request by its subject", async ({ page, colleague }) => {
  const { query } = await addRequest(colleague)
  await page.goto("/requests")
  await page.getByRole("searchbox").fill(query)
  await expect(page.getByRole("row")).toHaveCount(2)
  await link(page, query).click()
  await expect(heading(page, query)).toBeVisible()
})

test("the person's page lists its requests", async ({ page, colleague }) => {
  const { id, details, parents } = await sampleRequest(colleague)
  await rpc(colleague, "request.create", { id, details })
  await page.goto(`/persons/${parents.personId.id}`)
  await expect(
    page.getByRole("table", { name: "Requests", exact: true }).getByRole("row"),
  ).toHaveCount(2)
  await expectAccessible(page)
})
