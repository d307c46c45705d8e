import { unique } from "../../support/api.ts"
import { addPerson } from "./persons.ts"
import { button, expect, heading, link, test } from "../../support/test.ts"

test("keeps the search in the URL, through a reload and the back button", async ({
  page,
  colleague,
}) => {
  const name = unique("Renée Köhler")
  const typed = name.replace("Renée Köhler", "nee kohler")
  await addPerson(colleague, name)
  await page.goto("/")
  const search = page.getByRole("searchbox")
  const names = page.getByRole("table").getByRole("link")
  await search.pressSequentially(typed)
  await expect(page).toHaveURL(`/persons?query=${typed.replace(" ", "+")}`)
  await expect(names).toHaveText([name])

  await page.reload()
  await link(page, name).click()
  await expect(heading(page, name)).toBeVisible()
  await page.goBack()
  await expect(search).toHaveValue(typed)
  await expect(names).toHaveText([name])

  await search.clear()
  await expect(page).toHaveURL("/persons")
  await expect(names).toHaveCount(50)
})

test("treats any search as text", async ({ page }) => {
  for (const query of ["1e300", "%_\\' or true --", "q".repeat(300)]) {
    await page.goto(`/persons?query=${encodeURIComponent(query)}`)
    await expect(page.getByText(`Nobody matches “${query.slice(0, 254)}”`)).toBeVisible()
  }
})

test("shows more, and keeps those rows when someone is added", async ({ page, colleague }) => {
  await page.goto("/persons")
  const names = page.getByRole("table").getByRole("link")
  await button(page, "Show more").click()
  await expect(names).toHaveCount(100)
  const before = await names.allTextContents()

  await addPerson(colleague, "0 First")
  await expect(names).toHaveText(["0 First", ...before.slice(0, -1)])
})

test("says so when an address leads nowhere", async ({ page }) => {
  for (const path of ["/nowhere", "/persons/not-an-id", `/persons/${crypto.randomUUID()}`]) {
    await page.goto(path)
    await expect(heading(page, "Not found")).toBeVisible()
  }
})

// The benchmark of the first page's size counts these scripts.
test("needs only the scripts that index.html names", async ({ page }) => {
  const fetched: Array<string> = []
  page.on("request", (request) => fetched.push(new URL(request.url()).pathname))
  const html = await (await page.goto("/"))?.text()
  await expect(page.getByRole("table")).toBeVisible()
  const named = html?.match(/\/assets\/[^"]+\.js/g)
  expect(new Set(fetched.filter((path) => path.endsWith(".js")))).toEqual(new Set(named))
})
