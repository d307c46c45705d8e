import { addStaff, demoLogin, signIn, unique } from "./support/api.ts"
import { submitLogin } from "./support/sign-in.ts"
import { button, expect, expectAccessible, heading, link, test } from "./support/test.ts"

test.describe("an admin", () => {
  test.use({ login: demoLogin("admin") })

  test("runs a job now, and sees its result", async ({ page }) => {
    await page.goto("/")
    await link(page, "Scheduled jobs").click()
    const job = page.getByRole("listitem", { name: "Remove old mail" })
    await button(job, "Run now").click()
    await expect(job).toContainText("Succeeded")
    await expectAccessible(page)
  })

  test("invites a member, whose link from the Outbox works once", async ({ page, request }) => {
    const name = unique("Sam")
    const login = { email: `${name}@example.com`, password: unique("chosen") }
    await page.goto("/staff")
    await link(page, "Invite by email").click()
    await page.getByLabel("Name").fill(name)
    await page.getByLabel("Email").fill(login.email)
    await page.getByRole("radio", { name: "Clerk" }).check()
    await button(page, "Send invitation").click()
    await expect(link(page, name)).toBeVisible()

    await link(page, "Outbox").click()
    await expect(page.getByRole("alert")).toContainText("No mail is sent")
    await expectAccessible(page)
    await page.getByRole("listitem").filter({ hasText: login.email }).getByRole("link").click()
    const choose = async (password: string) => {
      await page.getByLabel("New password").fill(password)
      await button(page, "Set password").click()
    }
    await choose("password123")
    await expect(page.getByLabel("New password")).toHaveAccessibleDescription(/too common/)
    await choose(login.password)
    await expect(page.getByText("Your password is set.")).toBeVisible()
    await signIn(request, login)

    await page.reload()
    await choose(unique("another"))
    await expect(link(page, "Ask for a new link")).toBeVisible()
    await expectAccessible(page)
  })
})

test.describe("a member who has forgotten their password", () => {
  test.use({ login: "nobody" })

  test("asks for a link, chooses another and signs in", async ({ page, colleague }) => {
    const { email } = await addStaff(colleague, "clerk")
    const password = unique("chosen")
    await page.goto("/")
    await link(page, "Forgot password?").click()
    await expect(heading(page, "Forgot password")).toBeVisible()
    await page.getByLabel("Email").fill(email)
    await button(page, "Send a link").click()
    await expect(page.getByText(`If ${email} is a member's`)).toBeVisible()
    await expectAccessible(page)

    await signIn(page.request, demoLogin("admin"))
    await page.goto("/system/outbox")
    const url = await page
      .getByRole("listitem")
      .filter({ hasText: email })
      .getByRole("link")
      .innerText()
    await page.context().clearCookies()
    await page.goto(url)
    await page.getByLabel("New password").fill(password)
    await button(page, "Set password").click()
    await link(page, "Sign in").click()
    await submitLogin(page, { email, password })
    await expect(page.getByRole("navigation", { name: "Main" })).toBeVisible()
  })
})
