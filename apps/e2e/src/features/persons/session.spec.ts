import { addStaff, demoLogin, rpc, signIn, unique } from "../../support/api.ts"
import { withoutLiveUpdates } from "../../support/network.ts"
import { addPerson, fillPerson } from "./persons.ts"
import { submitLogin } from "../../support/sign-in.ts"
import { button, expect, heading, link, test } from "../../support/test.ts"

test.describe("signed out", () => {
  test.use({ login: "nobody" })

  test("signs in, and lands on the page that was asked for", async ({ page, colleague }) => {
    const person = await addPerson(colleague)
    await page.goto(person.path)
    await submitLogin(page, { email: `${unique("nobody")}@example.com`, password: "a-guess" })
    await expect(page.getByRole("alert")).toHaveText("The email or the password is wrong.")

    await submitLogin(page, demoLogin("clerk"))
    await expect(heading(page, person.details.name)).toBeVisible()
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
    await current.fill("not-this-one")
    await page.getByLabel("New password", { exact: true }).fill("second-password")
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
    await link(page, "Persons").click()
    await expect(page.getByRole("table")).toBeVisible()
    await signIn(context.request, { ...staff, password: "second-password" })
  })

  test("asks at once when the session is revoked", async ({ page, context, colleague }) => {
    const staff = await addStaff(colleague, "clerk")
    await signIn(context.request, staff)
    await page.goto("/persons/new")
    await page.getByLabel("Name").fill("Half done")
    await rpc(colleague, "staff.resetPassword", { id: staff.id, password: "second-password" })

    await submitLogin(page, { ...staff, password: "second-password" })
    await expect(page.getByRole("dialog")).toBeHidden()
    await expect(page.getByLabel("Name")).toHaveValue("Half done")
  })
})

test("loses no text when a save finds the session over", async ({ page, context }) => {
  const name = unique("Eve")
  await withoutLiveUpdates(page)
  await page.goto("/persons/new")
  await fillPerson(page, name)
  await context.clearCookies()
  await button(page, "Create person").click()
  await expect(page.getByRole("dialog")).toBeVisible()
  await page.keyboard.press("Escape")
  await page.keyboard.press("Escape")

  await submitLogin(page, demoLogin("clerk"))
  await button(page, "Create person").click()
  await expect(heading(page, name)).toBeVisible()
})

test("drops the text when someone else signs in instead", async ({ page, context }) => {
  await withoutLiveUpdates(page)
  await page.goto("/persons/new")
  await page.getByLabel("Name").fill("Private")
  await context.clearCookies()
  await page.getByLabel("Email").fill("private@example.com")

  await submitLogin(page, demoLogin("admin"))
  await expect(link(page, "Demo Admin")).toBeVisible()
  await expect(page).toHaveURL("/persons")
})
