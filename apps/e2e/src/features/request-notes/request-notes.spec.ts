import { demoLogin, rpc } from "../../support/api.ts"
import { field } from "../../support/records.ts"
import { button, expect, expectAccessible, link, test } from "../../support/test.ts"
import { addRequestNote, sampleRequestNote } from "./request-notes.ts"

test.use({ login: demoLogin("admin") })

test("creates, opens, edits and deletes a note", async ({ page, colleague }) => {
  const { details, parents } = await sampleRequestNote(colleague)
  await page.goto(`/requests/${parents.requestId.id}`)
  await field(page, "Text").fill(details.body)
  await expectAccessible(page)
  await button(page, "Add note").click()
  const added = page.getByRole("region", { name: "Notes", exact: true }).getByRole("listitem")
  await expect(added).toContainText("Demo Admin")
  await expectAccessible(page)
  await link(added, "Open").click()
  await expect(page.getByRole("region", { name: "History" })).toContainText("Created")
  await expectAccessible(page)

  await link(page, "Edit note").click()
  await button(page, "Save changes").click()
  await expect(page.getByText("Changes saved")).toBeVisible()

  await button(page, "Delete").click()
  await button(page, "Delete note").click()
  await expect(page.getByText("No notes yet.")).toBeVisible()
})

test("a colleague's change to a note shows without a reload", async ({ page, colleague }) => {
  const { id } = await addRequestNote(colleague)
  const { details } = await sampleRequestNote(colleague)
  const history = page.getByRole("region", { name: "History" })
  await page.goto(`/request-notes/${id}`)
  await expect(history).toContainText("Created")

  await rpc(colleague, "requestNote.update", { id, version: 1, details })
  await expect(history).toContainText("Changed")
})
