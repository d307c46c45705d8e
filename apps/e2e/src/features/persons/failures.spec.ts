import { failWith, onCall, withoutLiveUpdates } from "../../support/network.ts"
import { addPerson } from "./persons.ts"
import { button, expect, heading, link, test } from "../../support/test.ts"

const unreachable = /The server can't be reached/

// A live update would read again by itself, and these tests count and repeat the reads.
test.beforeEach(({ page }) => withoutLiveUpdates(page))

test("tries a read four times, then offers to try again", async ({ page }) => {
  let tries = 0
  await onCall(page, "person.list", (route) => {
    tries += 1
    return route.abort()
  })
  await page.goto("/persons")
  await expect(page.getByRole("alert")).toHaveText(unreachable)
  expect(tries).toBe(4)

  await onCall(page, "person.list", (route) => route.continue())
  await button(page, "Try again").click()
  await expect(page.getByRole("table")).toBeVisible()
  await expect(page.getByRole("alert")).toBeHidden()
})

test("explains each failure where it happens, and shows the rest", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  const outage = { _tag: "DatabaseUnavailableError", message: "The database can't be reached." }
  const defect = { _tag: "ServerFaultError", message: "It broke.", reference: "ref-1234" }
  await onCall(page, "serviceAccount.page", failWith(outage))
  await onCall(page, "history.list", failWith(defect))
  await page.goto(person.path)

  await expect(heading(page, person.details.name)).toBeVisible()
  await expect(page.getByRole("region", { name: "Accounts" })).toContainText(outage.message)
  await expect(page.getByRole("region", { name: "History" })).toContainText("reference ref-1234")
})

test("explains a reply that it can't read", async ({ page }) => {
  await onCall(page, "person.list", failWith({ _tag: "FromANewerServerError" }))
  await page.goto("/persons")
  await expect(page.getByRole("alert")).toHaveText(/Something went wrong in this page/)
})

test("starts by itself once the server is back behind its proxy", async ({ page }) => {
  await onCall(page, "staff.me", (route) => route.fulfill({ status: 502, body: "Bad Gateway" }))
  await page.goto("/persons")
  await expect(page.getByRole("alert")).toHaveText(unreachable)

  await onCall(page, "staff.me", (route) => route.continue())
  await expect(page.getByRole("table")).toBeVisible()
})

test("offers a reload when a page's code doesn't arrive", async ({ page }) => {
  await page.goto("/persons")
  await page.route("/assets/*.js", (route) => route.abort())
  await link(page, "New person").click()
  await expect(heading(page, "Something went wrong")).toBeVisible()

  await page.unroute("/assets/*.js")
  await button(page, "Reload").click()
  await expect(heading(page, "New person")).toBeVisible()
})
