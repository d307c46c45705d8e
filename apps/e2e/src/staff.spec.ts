import { addStaff, demoLogin, signIn, unique } from "./support/api.ts"
import { button, expect, link, test } from "./support/test.ts"

test.use({ login: demoLogin("admin") })

test("adds a staff member, and changes their role", async ({ page, request }) => {
  const name = unique("Sam")
  const login = { email: `${name}@example.com`, password: "first-password" }
  await page.goto("/staff")
  await link(page, "New staff member").click()
  await page.getByLabel("Name").fill(name)
  await page.getByLabel("Email").fill("clerk@example.com")
  await page.getByRole("radio", { name: "Viewer" }).check()
  await page.getByLabel("First password").fill(login.password)
  await button(page, "Add staff member").click()
  await expect(page.getByLabel("Email")).toHaveAccessibleDescription(/Another staff member/)
  await page.getByLabel("Email").fill(login.email)
  await button(page, "Add staff member").click()

  await link(page, name).click()
  await page.getByRole("radio", { name: "Clerk" }).check()
  await button(page, "Save changes").click()
  await expect(page.getByRole("row", { name })).toContainText("Clerk")
  await signIn(request, login)
})

test("resets a password, deactivates and reactivates", async ({ page, colleague }) => {
  const staff = await addStaff(colleague, "clerk")
  const dialog = page.getByRole("dialog")
  const data = { email: staff.email, password: "second-password" }
  await page.goto(`/staff/${staff.id}`)
  await button(page, "Reset password").click()
  await page.getByLabel("New password").fill(data.password)
  await button(dialog, "Reset password").click()
  await expect(page.getByText("Password reset")).toBeVisible()

  await button(page, "Deactivate").click()
  await button(dialog, "Deactivate").click()
  await button(page, "Reactivate").click()
  expect((await colleague.post("/api/session", { data })).status()).toBe(401)

  await button(dialog, "Reactivate").click()
  await expect(page.getByText("Can sign in.")).toBeVisible()
  await signIn(colleague, data)
})
