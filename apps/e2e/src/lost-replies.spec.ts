import { addStaff, demoLogin, signIn } from "./support/api.ts"
import { loseNextReply } from "./support/network.ts"
import { button, expect, test } from "./support/test.ts"

test.use({ login: demoLogin("admin") })

test("each change to a member succeeds when its reply is lost", async ({ page, colleague }) => {
  const staff = await addStaff(colleague, "viewer")
  const dialog = page.getByRole("dialog")
  for (const write of ["resetPassword", "deactivate", "reactivate", "update"]) {
    await loseNextReply(page, `staff.${write}`)
  }
  await page.goto(`/staff/${staff.id}`)

  await button(page, "Reset password").click()
  await page.getByLabel("New password").fill("second-password")
  await button(dialog, "Reset password").click()
  await expect(page.getByText("Password reset")).toBeVisible()
  for (const action of ["Deactivate", "Reactivate"]) {
    await button(page, action).click()
    await button(dialog, action).click()
    await expect(page.getByText(`Staff member ${action.toLowerCase()}d`)).toBeVisible()
  }
  await page.getByRole("radio", { name: "Clerk" }).check()
  await button(page, "Save changes").click()
  await expect(page.getByText("Changes saved")).toBeVisible()
})

test("a change of one's own password succeeds when its reply is lost", async ({
  page,
  context,
  colleague,
}) => {
  const staff = await addStaff(colleague, "viewer")
  await signIn(context.request, staff)
  await loseNextReply(page, "staff.changePassword")
  await page.goto("/profile")
  await page.getByLabel("Current password").fill(staff.password)
  for (const input of await page.getByLabel(/new password/i).all())
    await input.fill("second-password")
  await button(page, "Change password").click()
  await expect(page.getByText("Password changed")).toBeVisible()
  await signIn(colleague, { ...staff, password: "second-password" })
})
