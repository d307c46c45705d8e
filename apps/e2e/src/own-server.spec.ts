import { addStaff } from "./support/api.ts"
import { owner, testWithOwnServer } from "./support/own-server.ts"
import { submitLogin } from "./support/sign-in.ts"
import { button, expect, link } from "./support/test.ts"

const test = testWithOwnServer()

test("offers no demo login and no mail, and keeps its last admin", async ({ page }) => {
  const demoLogins = page.waitForResponse(/demo/)
  const mailMode = page.waitForResponse(/password-resets/)
  await page.goto("/")
  await Promise.all([demoLogins, mailMode])
  await expect(page.getByRole("status")).toBeHidden()
  await expect(page.getByRole("button")).toHaveText(["Sign in"])
  await expect(page.getByRole("link")).toHaveCount(0)

  await submitLogin(page, owner)
  await link(page, "Staff").click()
  await expect(page.getByRole("link", { name: /New staff|Invite/ })).toHaveText([
    "New staff member",
  ])
  await link(page.getByRole("table"), "Admin").click()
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
  await page.goto("/staff")
  await submitLogin(page, owner)
  const names = page.getByRole("table").getByRole("link")
  await expect(names).toHaveText(["Admin"])

  // The page can't reconnect until the change is over, so only catching up can show it.
  await page.route("/rpc", (route) => route.abort())
  await server.restart()
  const added = await addStaff(context.request, "clerk")
  await page.unrouteAll()
  await expect(names).toHaveText(["Admin", added.details.name])
})
