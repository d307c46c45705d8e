import { unique } from "../../support/api.ts"
import { failWith, loseReply, onCall, withoutLiveUpdates } from "../../support/network.ts"
import { addPerson, fillPerson } from "./persons.ts"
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
  await onCall(page, "serviceAccount.list", failWith(outage))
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

test("repeats a create whose reply was lost, and gets one person", async ({ page }) => {
  const name = unique("Lou")
  const replies = [loseReply, loseReply]
  await onCall(page, "person.create", (route) => replies.pop()?.(route) ?? route.continue())
  await page.goto("/persons/new")
  await fillPerson(page, name)
  await button(page, "Create person").click()
  await expect(heading(page, name)).toBeVisible()
  expect(replies).toEqual([])

  await page.goto(`/persons?query=${name}`)
  await expect(page.getByRole("table").getByRole("link")).toHaveText([name])
})

test("points to the saved person when a lost create is then changed", async ({ page }) => {
  await onCall(page, "person.create", loseReply)
  await page.goto("/persons/new")
  await fillPerson(page, unique("Lou"))
  await button(page, "Create person").click()
  await expect(page.getByRole("alert")).toHaveText(unreachable)

  await onCall(page, "person.create", (route) => route.continue())
  await page.getByLabel("City").fill("Shelbyville")
  await button(page, "Create person").click()
  await expect(link(page, "Open it in a new tab")).toHaveAttribute("href", /persons\/[\w-]{36}$/)
})

test("sends an update once, and leaves the repeat to the clerk", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  let tries = 0
  await onCall(page, "person.update", (route) => {
    tries += 1
    return loseReply(route)
  })
  await page.goto(`${person.path}/edit`)
  await page.getByLabel("City").fill("Shelbyville")
  await button(page, "Save changes").click()
  await expect(page.getByRole("alert")).toHaveText(unreachable)
  expect(tries).toBe(1)

  await onCall(page, "person.update", (route) => route.continue())
  await button(page, "Save changes").click()
  const entries = page.getByRole("region", { name: "History" }).getByRole("listitem")
  await expect(entries).toHaveText([/as it already was/, /now Shelbyville/, /^Person created/])
})
