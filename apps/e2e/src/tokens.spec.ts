import { addStaff, demoLogin } from "./support/api.ts"
import { button, expect, test } from "./support/test.ts"

test.use({ login: demoLogin("admin") })

test("makes a token that is shown once, and revokes it", async ({ page, request }) => {
  const dialog = page.getByRole("dialog")
  await page.goto("/profile")
  await button(page, "New token").click()
  await dialog.getByLabel("Name").fill("Nightly sync")
  await dialog.getByLabel("Expires on").fill("2020-01-01")
  await dialog.getByLabel("Read-only").check()
  await dialog.getByLabel("Your password").fill(demoLogin("admin").password)
  await button(dialog, "Create token").click()
  await expect(dialog.getByLabel("Expires on")).toHaveAccessibleDescription(/today or a later day/)
  await dialog.getByLabel("Expires on").fill("2999-01-01")
  await button(dialog, "Create token").click()

  const token = await dialog.getByRole("textbox", { name: "Token" }).inputValue()
  const me = async () => {
    const data = { _tag: "Request", id: "1", tag: "staff.me", payload: {} }
    const headers = { authorization: `Bearer ${token}` }
    return (await request.post("/rpc", { data, headers })).text()
  }
  expect(await me()).toContain(demoLogin("admin").email)
  await page.reload()
  const row = page.getByRole("listitem").filter({ hasText: "Nightly sync" })
  await expect(row).toContainText(/Read-only.*Last used.*Expires/)
  await expect(page.getByText(token)).toHaveCount(0)

  await button(row, "Revoke").click()
  await button(dialog, "Revoke").click()
  await expect(row).toHaveCount(0)
  expect(await me()).toContain("NotSignedInError")
})

test("the staff page shows who is locked out", async ({ page, request, colleague }) => {
  const { email } = await addStaff(colleague, "clerk")
  const data = { email, password: "a wrong guess" }
  await Promise.all(Array.from({ length: 10 }, () => request.post("/api/session", { data })))

  await page.goto("/staff")
  await expect(page.getByRole("row", { name: email })).toContainText("Locked out until")
})
