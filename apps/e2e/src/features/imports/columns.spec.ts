import type { Page } from "@playwright/test"
import { readFile } from "node:fs/promises"
import { join } from "node:path"
import { unique } from "../../support/api.ts"
import { button, expect, expectAccessible, link, test } from "../../support/test.ts"

const pick = async (page: Page, buffer: Buffer, name = "list.csv") => {
  await page.goto("/imports")
  await page.getByLabel("Choose a CSV file").setInputFiles({ name, mimeType: "", buffer })
}

const column = (page: Page, header: string) =>
  page.getByRole("combobox", { name: header, exact: true })

const validRows = (page: Page) => page.getByRole("table", { name: "Valid rows" })

const giveAll = async (page: Page, field: string, value: string) => {
  await column(page, "Field").selectOption({ label: field })
  await column(page, "Value").fill(value)
  await button(page, "Add value").click()
}

test("asks which address is meant, and makes accounts of mapped columns", async ({ page }) => {
  const [name, meter] = [unique("Lindqvist"), unique("M")]
  const person = `10041,Ada,${name},1980-01-21,1 Elm Road,Agawam,1001,PO Box 7,Chicopee,01013`
  const file = [
    "Customer #,First Name,Last Name,DOB,Service Address,Service City,Service ZIP,Mailing Address,Mailing City,Mailing ZIP,Service,Meter #,Start Date",
    `${person},Water,${meter},2019-03-01`,
    `${person},Gas,${meter},2019-03-01`,
  ]
  await pick(page, Buffer.from(file.join("\n")))
  await expect(page.getByRole("alert")).toContainText("Which column holds Address line 1?")
  await expectAccessible(page)

  await button(page, "Use Service Address").click()
  await expect(column(page, "Service City")).toHaveValue("city")
  await expect(page.getByText("lost a leading zero")).toBeVisible()

  await column(page, "Meter #").focus()
  await column(page, "Meter #").selectOption({ label: "Meter number" })
  await expect(page.getByRole("alert")).toContainText("Which column holds Opened on?")
  await expect(column(page, "Meter #")).toBeFocused()
  await column(page, "Start Date").selectOption({ label: "Opened on" })
  await expect(page.getByRole("table", { name: "Problems" })).toContainText("Mains or Tank")

  await page.getByText("Give a value to rows that lack one").click()
  await giveAll(page, "Sewerage", "Yes")
  await giveAll(page, "Gas supply", "Mains")
  await expect(validRows(page)).toContainText(`Gas${meter}`)
  await expectAccessible(page)

  await button(page, "Import 2 rows").click()
  await expect(page.getByText("Completed")).toBeVisible()
  await page.goto(`/persons?query=${encodeURIComponent(name)}`)
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    link(page, "Export accounts").click(),
  ])
  const exported = await readFile(await saved.path(), "utf8")
  expect(exported).toContain(`Water,${meter},2019-03-01,true`)
  expect(exported).toContain(`Gas,${meter},2019-03-01,,,,Mains`)
})

test("asks for the encoding and for unknown columns, on a small screen", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 })
  const file =
    "Nazwisko;Imie;DOB;Street;City;ZIP\nK\xEAdzierski;Pawe\xB3;1975-06-30;Rynek 7;Gda\xF1sk;80-001"
  await pick(page, Buffer.from(file, "latin1"))
  await page.getByRole("radio", { name: "Kędzierski, Paweł, Gdańsk" }).check()

  await button(page, "Use Imie").click()
  await column(page, "Nazwisko").selectOption({ label: "Name" })
  await expect(validRows(page)).toContainText("Paweł Kędzierski")
  await expectAccessible(page)

  await column(page, "Imie").selectOption({ label: "Leave out" })
  await expect(validRows(page).getByRole("cell").first()).toHaveText("Kędzierski")
})

test.describe("a workbook", () => {
  const workbook = () => readFile(join(import.meta.dirname, "samples/customers.xlsx"))

  test("is read with its dates and leading zeros, sheet by sheet", async ({ page }) => {
    await pick(page, await workbook(), "customers.xlsx")
    await expect(validRows(page).getByRole("row")).toHaveText([
      /^Name/,
      /^Zoë Müller3 Apr 198041355501001 Elm Road, RearAgawam01001$/,
      /^Ben Okafor30 Jun 19759 Oak StreetAgawam01101$/,
      /^Cy Three1 Dec 19903 Elm RoadAgawam01001-1234$/,
    ])
    const problems = page.getByRole("table", { name: "Problems" })
    await expect(problems.getByRole("cell")).toHaveText(["7", /^(DOB|Date of birth|Born)/i])

    await page.getByRole("radio", { name: "Notes" }).check()
    await expect(page.getByRole("alert")).toContainText("Which column holds Name?")
  })

  test("is refused when it would unpack to too much", async ({ page }) => {
    const file = await workbook()
    const firstPart = file.indexOf("PK\x01\x02")
    const [method, unpackedSize] = [firstPart + 10, firstPart + 24]
    file.writeUInt16LE(0, method)
    file.writeUInt32LE(2 ** 30, unpackedSize)
    await pick(page, file, "huge.xlsx")
    await expect(page.getByRole("alert")).toContainText("larger than 100 MB")
  })
})
