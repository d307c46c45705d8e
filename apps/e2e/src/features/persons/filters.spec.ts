import type { Page } from "@playwright/test"
import { demoLogin, unique } from "../../support/api.ts"
import { loseNextReply, withoutLiveUpdates } from "../../support/network.ts"
import { button, expect, expectAccessible, heading, link, test } from "../../support/test.ts"
import { addAccount, addPerson, changePerson } from "./persons.ts"

const names = (page: Page) => page.getByRole("table").getByRole("link")

const header = (page: Page, name: string) => page.getByRole("columnheader", { name, exact: true })

const addFilter = async (page: Page, field: string) => {
  await button(page, "Filter").click()
  await button(page.getByRole("dialog"), field).click()
}

test("filters and sorts a search, and keeps the view in the URL", async ({ page, colleague }) => {
  const family = unique("Sieve")
  const [ann, bob, cy] = [`Ann ${family}`, `Bob ${family}`, `Cy ${family}`]
  await addAccount(colleague, (await addPerson(colleague, ann)).id)
  await addAccount(colleague, (await addPerson(colleague, bob)).id)
  await addPerson(colleague, cy)
  await page.goto("/persons")
  await expect(header(page, "Name")).toHaveAttribute("aria-sort", "ascending")

  await addFilter(page, "Service")
  await page.getByRole("checkbox", { name: "Electricity" }).check()
  await expectAccessible(page)
  await button(page, "Apply").click()
  await button(header(page, "Name"), "Name").click()
  await page.getByRole("searchbox").fill(family)
  await expect(names(page)).toHaveText([bob, ann])
  await expect(page.getByText("2 matches")).toBeVisible()

  await page.reload()
  await expect(header(page, "Name")).toHaveAttribute("aria-sort", "descending")
  await link(page, ann).click()
  await expect(heading(page, ann)).toBeVisible()
  await link(page.getByRole("main"), "Persons").click()
  await expect(button(page, "Service: Electricity")).toBeVisible()
  await expect(link(page, ann)).toBeFocused()

  await addFilter(page, "Date of birth")
  await page.getByLabel("From").fill("1981-04-02")
  await page.keyboard.press("Enter")
  await expect(button(page, "Date of birth: from 2 Apr 1981")).toBeVisible()
  await button(page, "Clear the filters").click()
  await expect(names(page)).toHaveText([cy, bob, ann])

  await page.goBack()
  await button(page, "Remove filter: Date of birth").click()
  await expect(names(page)).toHaveText([bob, ann])
  await expect(button(page, "Filter")).toBeFocused()
})

test("drops a bad parameter with a notice, and shows each value on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 })
  await page.goto("/persons?filter.service=Gas&filter.dateOfBirth=soon&sort=shoeSize")
  await expect(page.getByRole("alert")).toContainText("filter.dateOfBirth, sort")
  await expect(
    page
      .getByRole("row")
      .first()
      .getByText(/^\d+ \w+ \d{4}$/),
  ).toBeInViewport()
  await expectAccessible(page)

  await page.getByLabel("Sort by").selectOption("Created, descending")
  await expect(page).toHaveURL("/persons?filter.service=Gas&sort=-createdAt")
  await expect(page.getByRole("alert")).toBeHidden()
  await expect(page.getByRole("checkbox"), "a clerk can't delete").toHaveCount(0)
})

test("the last Show more and Back keep the keyboard's place", async ({ page, colleague }) => {
  const family = unique("Many")
  await Promise.all(
    Array.from({ length: 52 }, (_, at) => addPerson(colleague, `${family} ${at + 10}`)),
  )
  await page.goto(`/persons?query=${family}`)
  await button(page, "Show more").press("Enter")
  await expect(link(page, `${family} 60`)).toBeFocused()

  await page.keyboard.press("Enter")
  await link(page, "Edit person").press("Enter")
  await expect(heading(page, "Edit person")).toBeVisible()
  await page.goBack()
  await expect(link(page, "Edit person")).toBeFocused()
  await page.goBack()
  await expect(link(page, `${family} 60`)).toBeFocused()
})

test.describe("an admin", () => {
  test.use({ login: demoLogin("admin") })

  test("deletes many by keyboard, and is told which failed and why", async ({
    page,
    colleague,
  }) => {
    const family = unique("Bulk")
    await addPerson(colleague, `Ann ${family}`)
    await addAccount(colleague, (await addPerson(colleague, `Bob ${family}`)).id)
    const cy = await addPerson(colleague, `Cy ${family}`)
    await addPerson(colleague, `Di ${family}`)
    await withoutLiveUpdates(page)
    await loseNextReply(page, "person.delete")
    await page.goto(`/persons?query=${family}`)
    await expect(names(page)).toHaveCount(4)

    await page.getByRole("searchbox").focus()
    for (const key of ["ArrowDown", "Space", "ArrowDown", "Space", "ArrowDown", "Space"]) {
      await page.keyboard.press(key)
    }
    await expect(page.getByText("3 selected")).toBeVisible()
    await expectAccessible(page)
    await button(page, "Delete").press("Enter")
    await changePerson(colleague, cy, { phone: "020 7946 0001" })
    await button(page.getByRole("dialog"), "Delete").press("Enter")

    const result = page.getByRole("dialog", { name: "1 of 3 persons deleted" })
    await expect(result.getByRole("listitem")).toHaveText([/^Bob.*account/, /^Cy.*changed/])
    await button(result, "Close").click()
    await expect(names(page)).toHaveText([/^Bob/, /^Cy/, /^Di/])
    await expect(page.getByText("2 selected")).toBeVisible()
  })
})
