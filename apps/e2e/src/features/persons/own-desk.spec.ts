import { signIn } from "../../support/api.ts"
import { addPerson, fillPerson } from "./persons.ts"
import { type Server, startServer } from "../../support/server.ts"
import { submitLogin } from "../../support/sign-in.ts"
import { test as base, button, expect, heading, link } from "../../support/test.ts"

const admin = { email: "owner@example.com", password: "a-long-first-password" }

/** A desk that is no demo: an empty database and one admin. */
const test = base.extend<object, { readonly server: Server }>({
  server: [
    async ({ browserName: _ }, use) => {
      const server = await startServer({
        DEMO: "false",
        ADMIN_EMAIL: admin.email,
        ADMIN_PASSWORD: admin.password,
      })
      await use(server)
      await server.stop()
    },
    { scope: "worker", timeout: 120_000 },
  ],
  baseURL: ({ server }, use) => use(server.url),
})

test.use({ login: "nobody" })

test("offers no demo login, starts empty, and keeps its last admin", async ({ page }) => {
  const demoLogins = page.waitForResponse(/demo/)
  await page.goto("/")
  await demoLogins
  await expect(page.getByRole("status")).toBeHidden()
  await expect(page.getByRole("button")).toHaveText(["Sign in"])

  await submitLogin(page, admin)
  await expect(page.getByText("No persons yet")).toBeVisible()
  await link(page, "Staff").click()
  await page.getByRole("table").getByRole("link").click()
  await page.getByRole("radio", { name: "Clerk" }).check()
  await button(page, "Save changes").click()
  await expect(page.getByRole("radiogroup")).toHaveAccessibleDescription(
    /at least one active admin/,
  )
})

test("keeps its data through a restart, and an open page catches up", async ({
  page,
  context,
  server,
}) => {
  test.slow()
  await signIn(context.request, admin)
  await page.goto("/persons/new")
  await fillPerson(page, "Before")
  await button(page, "Create person").click()
  await expect(heading(page, "Before")).toBeVisible()
  await link(page.getByRole("main"), "Persons").click()
  const names = page.getByRole("table").getByRole("link")
  await expect(names).toHaveText(["Before"])

  // The page can't reconnect until the change is over, so only catching up can show it.
  await page.route("/rpc", (route) => route.abort())
  await server.restart()
  await addPerson(context.request, "Meanwhile")
  await page.unrouteAll()
  await expect(names).toHaveText(["Before", "Meanwhile"])
})
