import type { Page } from "@playwright/test"
import { demoLogin, unique } from "../../support/api.ts"
import { addAccount, addPerson, changePerson } from "./persons.ts"
import { lanHost } from "../../support/server.ts"
import { submitLogin } from "../../support/sign-in.ts"
import { expect, heading, test } from "../../support/test.ts"

test("a person's page follows a colleague's changes", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  await page.goto(person.path)
  await expect(page.getByText("No accounts yet")).toBeVisible()

  const { details } = await addAccount(colleague, person.id)
  await expect(page.getByRole("article", { name: details.meterNumber })).toBeVisible()
  await changePerson(colleague, person, { name: "Renamed" })
  await expect(heading(page, "Renamed")).toBeVisible()
  await expect(page.getByText("Details changed")).toBeVisible()
})

test("a person's page reads nothing when another person changes", async ({ page, colleague }) => {
  const [shown, other] = [await addPerson(colleague), await addPerson(colleague)]
  await page.goto(shown.path)
  // A stream's first batch has the page read everything, and the second change comes after it.
  for (const version of [1, 2]) {
    await changePerson(colleague, { ...shown, version }, { name: `Version ${version}` })
    await expect(heading(page, `Version ${version}`)).toBeVisible()
    await expect(page.getByText("Details changed")).toHaveCount(version)
  }

  const calls: Array<string> = []
  page.on("request", (request) => calls.push(request.postData() ?? ""))
  await changePerson(colleague, other, { name: "Elsewhere" })
  await addAccount(colleague, other.id)
  const { details } = await addAccount(colleague, shown.id)
  await expect(page.getByRole("article", { name: details.meterNumber })).toBeVisible()

  expect(calls.filter((call) => call.includes("person.get"))).toEqual([])
  expect(calls.filter((call) => call.includes("serviceAccount.page"))).toHaveLength(1)
})

// A browser allows six connections to a server, so with a stream each the seventh tab would hang.
for (const host of ["127.0.0.1", lanHost]) {
  test(`ten tabs on ${host} stay current, even once their leader closes`, async ({
    page,
    context,
    colleague,
    baseURL,
  }) => {
    test.slow()
    const person = await addPerson(colleague)
    const url = new URL(person.path, baseURL).href.replace("127.0.0.1", host)
    await context.clearCookies()
    await page.goto(url)
    const leading = page.waitForRequest((request) => /change\.watch/.test(request.postData() ?? ""))
    await submitLogin(page, demoLogin("clerk"))
    await leading

    const others: Array<Page> = []
    while (others.length < 9) {
      const tab = await context.newPage()
      await tab.goto(url)
      await expect(heading(tab, person.details.name)).toBeVisible()
      others.push(tab)
    }
    const expectRenamed = async (version: number, tabs: ReadonlyArray<Page>) => {
      const name = unique("Renamed")
      await changePerson(colleague, { ...person, version }, { name })
      for (const tab of tabs) await expect(heading(tab, name)).toBeVisible()
    }
    await expectRenamed(1, [page, ...others])
    await page.close()
    await expectRenamed(2, others)
  })
}

test("a hidden tab catches up when it is shown", async ({ page, colleague }) => {
  const setVisibility = (value: DocumentVisibilityState) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "visibilityState", { value, configurable: true })
      document.dispatchEvent(new Event("visibilitychange"))
    }, value)
  const person = await addPerson(colleague)
  const watching = page.waitForResponse((response) =>
    /change\.watch/.test(response.request().postData() ?? ""),
  )
  await page.goto(person.path)
  const stream = (await watching).request()

  const released = page.waitForEvent("requestfailed", (request) => request === stream)
  await setVisibility("hidden")
  await released
  await changePerson(colleague, person, { name: "Renamed" })
  await setVisibility("visible")
  await expect(heading(page, "Renamed")).toBeVisible()
})
