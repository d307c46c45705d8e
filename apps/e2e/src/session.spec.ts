import type { Page } from "@playwright/test"
import { addStaff, demoLogin, type Login, rpc, signIn, unique } from "./support/api.ts"
import { withoutLiveUpdates } from "./support/network.ts"
import { submitLogin } from "./support/sign-in.ts"
import { button, expect, expectAccessible, heading, link, test } from "./support/test.ts"

test.describe("signed out", () => {
  test.use({ login: "nobody" })

  test("signs in, and lands on the page that was asked for", async ({ page }) => {
    await page.goto("/profile")
    await submitLogin(page, { email: `${unique("nobody")}@example.com`, password: "a-guess" })
    await expect(page.getByRole("alert")).toHaveText("The email or the password is wrong.")

    await submitLogin(page, demoLogin("clerk"))
    await expect(heading(page, "Your profile")).toBeVisible()
  })

  test("signs in by a demo login, and signs out of every tab", async ({ page, context }) => {
    await page.goto("/")
    await page.getByRole("button", { name: "viewer@example.com" }).click()
    await expect(link(page, "Demo Viewer")).toBeVisible()
    const other = await context.newPage()
    await other.goto("/profile")

    await button(other, "Sign out").click()
    await button(other.getByRole("dialog"), "Sign out").click()
    await expect(heading(other, "Sign in")).toBeVisible()
    await expect(heading(page, "Sign in")).toBeVisible()
  })

  test("changes one's own password", async ({ page, context, colleague }) => {
    const staff = await addStaff(colleague, "viewer")
    await signIn(context.request, staff)
    await page.goto("/profile")
    const current = page.getByLabel("Current password")
    const repeat = page.getByLabel("Repeat the new password")
    const fresh = page.getByLabel("New password", { exact: true })
    await current.fill("not-this-one")
    await fresh.fill("password1")
    await repeat.fill("password1")
    await repeat.press("Enter")
    await expect(fresh).toHaveAccessibleDescription(/too common/)
    await fresh.fill("second-password")
    await repeat.fill("second-passwort")
    await repeat.press("Enter")
    await expect(repeat).toHaveAccessibleDescription("The passwords differ.")
    await repeat.fill("second-password")
    await repeat.press("Enter")
    await expect(current).toHaveAccessibleDescription("This isn't your current password.")

    await current.fill(staff.password)
    await current.press("Enter")
    await expect(page.getByText("Password changed")).toBeVisible()
    await expect(current).toHaveValue("")
    await page.reload()
    await expect(heading(page, "Your profile")).toBeVisible()
    await signIn(context.request, { ...staff, password: "second-password" })
  })

  test("lists one's own sessions, and ends the others", async ({ page, colleague }) => {
    const staff = await addStaff(colleague, "viewer")
    await signIn(colleague, staff)
    await page.goto("/profile")
    await submitLogin(page, staff)
    const sessions = page.getByRole("region", { name: "Sessions" }).getByRole("listitem")
    await expect(sessions).toHaveText([/Chrome on .*This session/, /End$/])
    await expectAccessible(page)

    await button(sessions, "End").click()
    await expect(sessions).toHaveCount(1)
    await signIn(colleague, staff)
    await page.reload()
    await button(page, "End all other sessions").click()
    await expect(sessions).toHaveText([/This session/])
  })

  test("hides the page at a deactivation, until its owner is back", async ({
    page,
    context,
    colleague,
  }) => {
    const staff = await addStaff(colleague, "admin")
    await signIn(context.request, staff)
    await page.goto("/staff/new")
    await page.getByLabel("Name").fill("Half done")
    await rpc(colleague, "staff.deactivate", { id: staff.id, version: 1 })
    await expect(page.getByRole("dialog")).toBeVisible()
    await expect(page.getByLabel("Name")).toBeHidden()
    await expect(page).toHaveTitle(/^Sign in/)

    await rpc(colleague, "staff.reactivate", { id: staff.id, version: 2 })
    await submitLogin(page, staff)
    await expect(page.getByLabel("Name")).toBeVisible()
    await expect(page.getByLabel("Name")).toHaveValue("Half done")
    await expect(page).toHaveTitle(/^New staff member/)
  })

  test("offers a role only what it may do, at once", async ({ page, context, colleague }) => {
    const { id, details, ...login } = await addStaff(colleague, "clerk")
    await signIn(context.request, login)
    await page.goto("/staff")
    await expect(heading(page, "Not allowed")).toBeVisible()
    await expect(link(page, "Staff")).toBeHidden()

    await rpc(colleague, "staff.update", { id, version: 1, details: { ...details, role: "admin" } })
    await expect(heading(page, "Staff")).toBeVisible()
    await expect(link(page, "Staff")).toBeVisible()
  })
})

const saveWithNoSession = async (page: Page, name: string) => {
  await withoutLiveUpdates(page)
  await page.goto("/staff/new")
  await page.getByLabel("Name").fill(name)
  await page.getByLabel("Email").fill(`${name}@example.com`)
  await page.getByRole("radio", { name: "Viewer" }).check()
  await page.getByLabel("First password").fill("first-password")
  await page.context().clearCookies()
  await button(page, "Add staff member").click()
}

test.describe("in the middle of a form", () => {
  test.use({ login: demoLogin("admin") })

  test("loses no text when a save finds the session over", async ({ page }) => {
    const name = unique("Eve")
    await saveWithNoSession(page, name)
    await expect(page.getByRole("dialog")).toBeVisible()
    await page.keyboard.press("Escape")
    await page.keyboard.press("Escape")

    await submitLogin(page, demoLogin("admin"))
    await button(page, "Add staff member").click()
    await expect(link(page, name)).toBeVisible()
  })

  test("keeps a draft for its owner alone, and not past a sign-out", async ({
    page,
    context,
    colleague,
  }) => {
    const other = await addStaff(colleague, "admin")
    const name = page.getByLabel("Name")
    const comeBackAs = async (login: Login) => {
      await page.goto("about:blank")
      await context.clearCookies()
      await page.goto(`/staff/${other.id}`)
      await submitLogin(page, login)
    }
    page.on("dialog", (leaving) => void leaving.accept())
    await page.goto(`/staff/${other.id}`)
    await name.fill("Private")

    await comeBackAs(demoLogin("admin"))
    await expect(name).toHaveValue("Private")
    await comeBackAs(other)
    await expect(name).toHaveValue(other.details.name)

    await name.fill("Private")
    await button(page, "Sign out").click()
    await button(page.getByRole("dialog"), "Sign out").click()
    await expect(heading(page, "Sign in")).toBeVisible()
    await comeBackAs(other)
    await expect(name).toHaveValue(other.details.name)
  })

  test("drops the text when someone else signs in instead", async ({ page }) => {
    await saveWithNoSession(page, "Private")

    await submitLogin(page, demoLogin("clerk"))
    await expect(link(page, "Demo Clerk")).toBeVisible()
    await expect(page).not.toHaveURL(/staff/)
  })
})
