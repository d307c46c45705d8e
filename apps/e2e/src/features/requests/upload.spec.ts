import { once } from "node:events"
import { demoLogin } from "../../support/api.ts"
import { reload } from "../../support/network.ts"
import { field } from "../../support/records.ts"
import { button, expect, test } from "../../support/test.ts"
import { addRequest } from "./requests.ts"

test.use({ login: demoLogin("admin") })

const fileOf = (name: string, size: number) => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.alloc(size),
})

test("a save waits for an upload, and is stopped by one that didn't finish", async ({
  page,
  colleague,
}) => {
  const { id } = await addRequest(colleague)
  const photo = field(page, "Photo")
  const gate = new EventTarget()
  const opened = once(gate, "open")
  await page.route("/api/files?name=cut.txt", () => undefined)
  await page.route("/api/files?name=slow.txt", (route) => opened.then(() => route.continue()))
  await page.goto(`/requests/${id}/edit`)

  await photo.setInputFiles(fileOf("large.txt", 25 * 2 ** 20 + 1))
  await expect(photo).toHaveAccessibleDescription(/at most 25 MB/)
  await button(page, "Remove the file").click()
  await expect(page.getByRole("link", { name: "sample.txt" })).toBeVisible()

  await photo.setInputFiles(fileOf("cut.txt", 1))
  await reload(page)
  await button(page, "Save changes").click()
  await expect(photo).toHaveAccessibleDescription(/didn't finish/)

  await photo.setInputFiles(fileOf("slow.txt", 1))
  await button(page, "Save changes").click()
  await expect(page.getByRole("progressbar")).toBeVisible()
  await expect(photo).toHaveAttribute("aria-invalid", "false")
  gate.dispatchEvent(new Event("open"))
  await expect(page.getByText("Changes saved")).toBeVisible()
  await expect(
    page.getByRole("definition").getByRole("link", { name: "slow.txt" }).first(),
  ).toBeVisible()
})
