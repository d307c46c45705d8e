import { addStaff, rpc, signIn } from "../../support/api.ts"
import { field } from "../../support/records.ts"
import { button, expect, link, test } from "../../support/test.ts"
import { addPerson } from "../persons/persons.ts"
import { sampleRequest } from "./requests.ts"

test("a request joins and leaves the list of mine as it is handed over", async ({
  page,
  context,
  colleague,
}) => {
  const me = await addStaff(colleague, "clerk")
  const { id, details } = await sampleRequest(colleague)
  await rpc(colleague, "request.create", { id, details })
  await signIn(context.request, me)
  await page.goto("/requests")
  await button(page, "Filter").click()
  await button(page.getByRole("dialog"), "Assignee").click()
  await page.getByRole("checkbox", { name: "Me", exact: true }).check()
  await button(page, "Apply").click()
  await expect(button(page, "Assignee: Me")).toBeVisible()
  await expect(button(page, "Clear the filters")).toBeVisible()

  await rpc(colleague, "request.update", {
    id,
    version: 1,
    details: { ...details, assigneeId: me.id },
  })
  await expect(page.getByRole("table")).toContainText(me.details.name)
  await rpc(colleague, "request.update", { id, version: 2, details })
  await expect(link(page, details.subject)).toBeHidden()
})

test("a picker says when there are more, and takes an exact name on Tab", async ({
  page,
  colleague,
}) => {
  const { name } = (await addPerson(colleague)).details
  await page.goto("/requests/new")
  await field(page, "Person").fill("example.com")
  await expect(page.getByText("There are more matches")).toBeVisible()

  await field(page, "Person").fill(name.toUpperCase())
  await page.keyboard.press("Tab")
  await expect(field(page, "Person")).toHaveValue(name)
  await expect(field(page, "Person")).toHaveAttribute("aria-invalid", "false")
})
