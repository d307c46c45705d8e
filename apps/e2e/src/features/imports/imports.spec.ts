import type { Locator, Page } from "@playwright/test"
import { readFile, writeFile } from "node:fs/promises"
import { demoLogin, unique } from "../../support/api.ts"
import { onCall } from "../../support/network.ts"
import { addPerson } from "../persons/persons.ts"
import { button, expect, expectAccessible, heading, link, test } from "../../support/test.ts"

const fileOf = (...people: Array<string>) =>
  ["Name;DOB;Street;Town;ZIP;Notes", ...people.map((it) => `${it};1 Mill Lane;Cork;01101;`)].join(
    "\r\n",
  )

const picker = (page: Page) => page.getByLabel("Choose a CSV file")

const longName = "customers_north_region_export_final_version_2.csv"

const pick = (page: Page, text: string) =>
  picker(page).setInputFiles({ name: longName, mimeType: "text/csv", buffer: Buffer.from(text) })

const download = async (page: Page, from: Locator) => {
  const [file] = await Promise.all([page.waitForEvent("download"), from.click()])
  return readFile(await file.path(), "utf8")
}

test("previews a file, imports it, and hands back the rejected rows", async ({ page }) => {
  const name = unique("Zoë")
  await page.goto("/")
  await link(page, "Imports").click()
  await pick(page, fileOf(`${name};21.04.1981`, `${name};21.04.1981`, "Ben;30.02.1981"))

  await expect(page.getByText("2 of 3 rows can be imported")).toBeVisible()
  await expect(page.getByText("Columns that are left out: Notes")).toBeVisible()
  await expect(page.getByLabel("Town")).toHaveValue("city")
  await expect(page.getByRole("table", { name: "Problems" }).getByRole("cell")).toHaveText([
    "4",
    "DOB: There is no such day in the calendar.",
  ])
  await expect(page.getByRole("table", { name: "Valid rows" })).toContainText("21 Apr 1981")
  await expectAccessible(page)

  await button(page, "Import 2 rows").dblclick()
  await expect(heading(page, "Import")).toBeFocused()
  await expect(page.getByText("Completed")).toBeVisible()
  await expect(page.getByRole("definition")).toHaveText(["1", "1", "1"])
  expect(await download(page, link(page, "Download rejected rows"))).toContain(
    "4,DOB: There is no such day in the calendar.,Ben,30.02.1981",
  )
  expect(await download(page, link(page, "Download skipped rows"))).toContain(`${name},${name}`)
  await expectAccessible(page)

  await link(page.getByRole("main"), "Imports").click()
  await expect(page.getByRole("row", { name: "3 rows, by" })).toHaveText([/111Completed$/])
  await expectAccessible(page)
})

test("asks for the date order, on a small dark screen", async ({ page }) => {
  const name = unique("Ada")
  await page.setViewportSize({ width: 360, height: 740 })
  await page.emulateMedia({ colorScheme: "dark" })
  await page.goto("/imports")
  await pick(page, fileOf(`${name};04/05/1981`))
  await expect(page.getByRole("alert")).toContainText(
    "day or the month comes first. Look at line 2",
  )
  await expectAccessible(page)

  const rows = page.getByRole("table", { name: "Valid rows" })
  await page.getByRole("radio", { name: "Day first" }).check()
  await expect(rows).toContainText("4 May 1981")
  await page.keyboard.press("ArrowDown")
  await expect(rows).toContainText("5 Apr 1981")
  await expectAccessible(page)

  await button(page, "Import 1 row").click()
  await expect(page.getByText("Completed")).toBeVisible()
  await expectAccessible(page)
  expect(await (await page.request.get(`/api/persons.csv?query=${name}`)).text()).toContain(
    "1981-04-05",
  )
})

test("says why a file is refused, and takes the sample", async ({ page }) => {
  await page.goto("/imports")
  await pick(page, "PK\u0003\u0004")
  await expect(page.getByRole("alert")).toContainText("This workbook can't be read")
  await pick(page, "%PDF-1.7")
  await expect(page.getByRole("alert")).toContainText("This file is a PDF")

  await page.route("/api/imports/preview*", (route) => route.abort())
  await picker(page).evaluate((input: HTMLInputElement) => {
    const drop = new DataTransfer()
    drop.items.add(new File([new Uint8Array(51 * 2 ** 20)], "huge.csv"))
    input.files = drop.files
    input.dispatchEvent(new Event("change", { bubbles: true }))
  })
  await expect(page.getByRole("alert")).toContainText("larger than 50 MB")

  await pick(page, await download(page, link(page, "Sample file")))
  await expect(page.getByRole("alert")).toContainText("can't be reached")
  await page.unrouteAll()
  await button(page, "Try again").click()
  await expect(button(page, "Import 2 rows")).toBeVisible()
  await button(page, "Cancel").click()
  await expect(page.getByRole("heading", { name: "Past imports" })).toBeVisible()
})

test("shows how far a running import is, and why one failed", async ({ page }) => {
  const answerWith = (status: string) =>
    onCall(page, "import.get", async (route) => {
      const reply = await (await route.fetch()).text()
      const body = reply
        .replace(/"status":\{.*?\}/, `"status":${status}`)
        .replace(/"imported":\d+/, '"imported":1')
      await route.fulfill({ body })
    })
  await answerWith('{"_tag":"Running"}')
  await page.goto("/imports")
  await pick(page, fileOf(...[1, 2, 3, 4].map(() => `${unique("Ada")};1981-04-21`)))
  await button(page, "Import 4 rows").click()
  await expect(page.getByRole("progressbar")).toHaveJSProperty("position", 0.25)
  await expect(page.getByText("The import will go on")).toBeVisible()

  // Any sooner, and a live update could show it as cancelled before the click.
  await onCall(page, "import.cancel", async (route) => {
    await answerWith('{"_tag":"Failed","reference":"","cancelled":true}')
    await route.fallback()
  })
  await button(page, "Cancel import").click()
  await button(page, "Stop importing").click()
  await expect(page.getByText("It was cancelled")).toBeVisible()

  await answerWith('{"_tag":"Failed","reference":"c0ffee"}')
  await page.reload()
  await expect(page.getByRole("alert")).toContainText("quote the reference c0ffee")
  await page.unrouteAll({ behavior: "wait" })
})

test("starts one import, though replies are lost and the page is reloaded", async ({
  page,
}, info) => {
  const path = info.outputPath("list.csv")
  await writeFile(path, fileOf(`${unique("Ada")};1981-04-21`))
  const start = async () => {
    await page.goto("/imports")
    await picker(page).setInputFiles(path)
    await button(page, "Import 1 row").click()
  }
  await page.route("/api/imports?*", (route) => route.fetch().then(() => route.abort()))
  await start()
  await expect(page.getByRole("alert")).toContainText("can't be reached")

  await page.unrouteAll({ behavior: "wait" })
  await start()
  await expect(page.getByText("Completed")).toBeVisible()
  await expect(page.getByRole("definition")).toHaveText(["1", "0", "0"])
})

test("exports the current search", async ({ page, colleague }) => {
  const { details } = await addPerson(colleague, unique("A&B +1"))
  await page.goto("/persons")
  await page.getByRole("searchbox").fill(details.name)
  await expect(page.getByRole("table").getByRole("link")).toHaveText([details.name])

  const lines = (await download(page, link(page, "Export CSV"))).split("\r\n")
  expect(lines.slice(1)).toEqual([
    `${details.name},1981-04-01,${details.email},,1 Mill Lane,,Springfield,01101`,
    "",
  ])
})

test.describe("a viewer", () => {
  test.use({ login: demoLogin("viewer") })

  test("is offered neither import nor export", async ({ page }) => {
    await page.goto("/persons")
    await expect(heading(page, "Persons")).toBeVisible()
    await expect(page.getByRole("link", { name: /^(Imports?|Export CSV)$/ })).toHaveCount(0)
    await page.goto("/imports")
    await expect(heading(page, "Not allowed")).toBeVisible()
  })
})
