import type { Page } from "@playwright/test"
import { button, expect, expectAccessible, link } from "../support/test.ts"
import { fillBlank, holdSaves, input, save, saved, test } from "./gallery.ts"

test("saves once for a double click, more clicks, and an Enter that is held", async ({ page }) => {
  const release = await holdSaves(page)
  await button(page, "Save changes").dblclick()
  await page.mouse.down()
  await page.mouse.up()
  await input(page, "Title").focus()
  await page.keyboard.down("Enter")
  await release()
  await expect(page.getByText("Changes saved")).toBeVisible()
  await page.keyboard.down("Enter")
  await page.clock.runFor(2000)
  await expect(saved(page)).toContainText("Version 2")
})

test("keeps what is typed during the save of an edit", async ({ page }) => {
  const release = await holdSaves(page)
  await input(page, "Title").fill("Book")
  await page.keyboard.type("\ncases")
  await release()
  await expect(page.getByText("isn't saved yet")).toBeVisible()
  await expect(saved(page)).toContainText('"Book"')
  await expect(page.getByRole("dialog").or(page.getByText("Changes saved"))).toHaveCount(0)
  expect(await save(page)).toMatchObject({ title: "Bookcases" })
  await expect(page.getByText("Changes saved")).toBeVisible()
})

test("takes no typing while it creates, and does again after a refusal", async ({ page }) => {
  await link(page, "Start a blank one").click()
  await fillBlank(page)
  await input(page, "Issued on").fill("2026-05-01")
  const release = await holdSaves(page)
  await input(page, "Title").fill("Taken")
  await page.keyboard.press("Enter")
  await expect(input(page, "Title")).toBeDisabled()
  await release()
  await expect(input(page, "Title")).toBeFocused()
  await page.keyboard.type(" again")
  expect(await save(page, "Create invoice")).toMatchObject({ title: "Taken again" })
})

test("keeps rows and picked records through a reload, and merges them", async ({ page }) => {
  page.on("dialog", (dialog) => void dialog.accept())
  await button(page, "Remove Harbour Bakery").click()
  await input(page, "Copies to").fill("quarry")
  await page.getByRole("option", { name: "Quarry Cycles" }).click()
  await button(page, "Add line").click()
  await page.keyboard.type("Screws")
  await input(page, "Quantity").last().fill("10")
  await input(page, "Price").last().fill("$1,250.50")
  await button(page, "Move line 2 up").click()
  await expect(button(page, "Move line 1 up")).toBeFocused()
  await page.reload()
  await button(page, "Edit as someone else").click()

  const chosen = page.getByRole("list", { name: "Copies to chosen" }).getByRole("listitem")
  await expect(chosen).toHaveText(["Quarry Cycles", "Harbour Books"])
  await expectAccessible(page)
  expect(await save(page)).toMatchObject({
    title: "Bookcases",
    copyTo: [expect.stringMatching(/3$/), expect.stringMatching(/1$/)],
    lines: [{ item: "Screws", price: "1250.50" }, { item: "Oak shelf" }],
  })
})

test("asks once about a whole address, in view and clear of the save bar", async ({ page }) => {
  await input(page, "Address line 2").fill("Flat 3")
  await button(page, "Edit as someone else").click()
  const theirs = button(page, "Use theirs 2 Mill Lane Westfold WF1 2AB")
  await expect(button(page, "Keep mine 14 Quay Road Flat 3 Eastwick EW4 7PQ")).toBeInViewport({
    ratio: 1,
  })
  await expect(page.getByText("Someone else changed this too.")).toHaveCount(1)

  await page.evaluate(() => scrollTo(0, 0))
  await button(page, "Save changes").click()
  await expect(theirs).toBeInViewport({ ratio: 1 })
  const [choice, bar] = [
    await theirs.boundingBox(),
    await button(page, "Save changes").boundingBox(),
  ]
  expect((choice?.y ?? NaN) + (choice?.height ?? NaN)).toBeLessThan((bar?.y ?? NaN) - 12)

  await theirs.click()
  expect(await save(page)).toMatchObject({
    title: "Bookcases",
    address: { line2: null, city: "Westfold" },
  })
})

test("names both sides of a conflict in each input's own words", async ({ page }) => {
  await input(page, "Client").fill("bakery")
  await page.getByRole("option", { name: "Harbour Bakery" }).click()
  await input(page, "Issued on").fill("2026-05-01")
  await input(page, "Mail").uncheck()
  await button(page, "Edit as someone else").click()
  for (const choice of ["Use theirs Quarry Cycles", "Keep mine 1 May 2026", "Use theirs Call"]) {
    await button(page, choice).click()
  }
  await expect(input(page, "Client")).toHaveValue("Quarry Cycles")
  expect(await save(page)).toMatchObject({ issuedOn: "2026-05-01", reminders: ["Call"] })
})

const drafts = (page: Page) =>
  page.evaluate(() =>
    Object.entries(sessionStorage)
      .filter(([key]) => key.startsWith("form-draft"))
      .join(),
  )

test("keeps a draft through a reload, without its password or file, until it is saved or dropped", async ({
  page,
}) => {
  page.on("dialog", (dialog) => void dialog.accept())
  await input(page, "Title").fill("Bookcases")
  await input(page, "Passphrase").fill("open sesame")
  await input(page, "Order").setInputFiles({
    name: "o.pdf",
    mimeType: "application/pdf",
    buffer: Buffer.alloc(1),
  })
  expect(await drafts(page)).not.toMatch(/sesame|order/)
  await page.reload()
  await expect(input(page, "Title")).toHaveValue("Bookcases")
  await expect(input(page, "Passphrase")).toHaveValue("")
  await button(page, "Discard it").click()
  await expect(input(page, "Title")).toHaveValue("Shelving")
  expect(await drafts(page)).toBe("")

  await input(page, "Title").fill("Stools")
  await save(page)
  expect(await drafts(page)).toBe("")

  await input(page, "Title").fill("Benches")
  await link(page, "Start a blank one").click()
  await button(page, "Discard changes").click()
  await expect(button(page, "Create invoice")).toBeVisible()
  expect(await drafts(page)).toBe("")
})
