import { rpc } from "../../support/api.ts"
import { loseNextReply, reload } from "../../support/network.ts"
import { choose, field } from "../../support/records.ts"
import { button, expect, heading, link, test } from "../../support/test.ts"
import { sampleRequest } from "./requests.ts"

const onePixel = Buffer.from("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7", "base64")

test("a clerk takes a request with a photo, works it, and hands it over", async ({
  page,
  colleague,
}) => {
  const { details, parents } = await sampleRequest(colleague)
  const history = page.getByRole("region", { name: "History" })
  await page.goto(`/persons/${details.personId}`)
  await link(page, "New request").click()
  await field(page, "Subject").fill(details.subject)
  await field(page, "Photo").setInputFiles({
    name: "leak.gif",
    mimeType: "image/gif",
    buffer: onePixel,
  })
  await expect(link(page, "leak.gif")).toBeVisible()
  await reload(page)
  await button(page, "Create request").click()
  await expect(page.locator("dd > img")).toHaveJSProperty("naturalWidth", 1)

  await loseNextReply(page, "request.move")
  await button(page, "Move to In progress").click()
  await expect(page.getByText("Request moved to In progress")).toBeVisible()
  await expect(history.getByText("Moved to")).toHaveCount(1)

  await link(page, "Edit request").click()
  await choose(page, "Assignee", parents.assigneeId.query)
  await field(page, "Confidential").check()
  await button(page, "Save changes").click()
  await expect(heading(page, "Requests")).toBeVisible()
})

test("a request leaves an open page when it turns confidential", async ({ page, colleague }) => {
  const { id, details } = await sampleRequest(colleague)
  await rpc(colleague, "request.create", { id, details: { ...details, confidential: false } })
  await page.goto(`/persons/${details.personId}`)
  await expect(link(page, details.subject)).toBeVisible()

  await rpc(colleague, "request.update", { id, version: 1, details })
  await expect(page.getByText("No requests yet.")).toBeVisible()
})
