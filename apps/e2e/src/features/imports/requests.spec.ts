import { readFile } from "node:fs/promises"
import { unique } from "../../support/api.ts"
import { button, expect, expectAccessible, link, test } from "../../support/test.ts"
import { addPerson } from "../persons/persons.ts"

test("imports requests from their list, and exports what the list shows", async ({
  page,
  colleague,
}) => {
  const { details } = await addPerson(colleague, unique("Ada"))
  const subject = unique("Leak")
  const file = `Subject,Person,Status\n${subject},${details.name},In progress\nNoise,Nobody at all,`
  await page.goto("/requests")
  await link(page, "Import").click()
  await page
    .getByLabel("Choose a CSV file")
    .setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(file) })
  await expect(page.getByText("can't carry attachments")).toBeVisible()
  await expect(page.getByRole("table", { name: "Problems" })).toContainText(
    "Person: Nothing was found",
  )
  await expectAccessible(page)
  await button(page, "Import 1 row").click()
  await expect(page.getByText("Completed")).toBeVisible()

  await page.goto(`/requests?query=${encodeURIComponent(subject)}`)
  const [saved] = await Promise.all([page.waitForEvent("download"), link(page, "Export").click()])
  const lines = (await readFile(await saved.path(), "utf8")).split("\r\n").slice(1, -1)
  expect(lines).toEqual([expect.stringMatching(`,${subject},.*InProgress$`)])
})
