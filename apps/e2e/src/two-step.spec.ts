import type { Locator, Page } from "@playwright/test"
import { readFile } from "node:fs/promises"
import { TOTP } from "otpauth"
import { addStaff, demoLogin, type Login, signIn } from "./support/api.ts"
import { loseNextReply, loseReply, onCall } from "./support/network.ts"
import { owner, testWithOwnServer } from "./support/own-server.ts"
import { submitLogin } from "./support/sign-in.ts"
import { button, expect, expectAccessible, heading, link, test } from "./support/test.ts"

/** Goes through the set-up as with an app, and stops at the recovery codes. */
const setUp = async (scope: Locator, { password }: Login) => {
  await scope.getByLabel("Your password").fill(password)
  await button(scope, "Continue").click()
  await expect(scope.getByRole("img", { name: "QR code" })).toHaveJSProperty("complete", true)
  const app = new TOTP({ secret: (await scope.locator("code").innerText()).replaceAll(" ", "") })
  await scope.getByLabel("Code").fill("12345")
  await button(scope, "Turn on").click()
  await expect(scope.getByLabel("Code")).toHaveAccessibleDescription(/This isn't the code/)
  await expectAccessible(scope.page())

  await scope.getByLabel("Code").fill(app.generate())
  await button(scope, "Turn on").click()
  return (await scope.locator("pre").innerText()).split("\n")
}

const submitCode = async (page: Page, code: string) => {
  await page.getByLabel("Code").fill(code)
  await page.keyboard.press("Enter")
}

test("sets up a second step, signs in with it, and has it reset", async ({
  page,
  context,
  colleague,
}) => {
  const staff = await addStaff(colleague, "viewer")
  const dialog = page.getByRole("dialog")
  await signIn(context.request, staff)
  await page.goto("/profile")
  await button(page, "Set up").click()
  const [recoveryCode = "", ...others] = await setUp(dialog, staff)
  expect(others).toHaveLength(9)
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    link(dialog, "Download").click(),
  ])
  expect(file.suggestedFilename()).toBe("recovery-codes.txt")
  expect(await readFile(await file.path(), "utf8")).toContain([recoveryCode, ...others].join("\n"))
  await button(dialog, "Done").click()

  await context.clearCookies()
  await page.reload()
  await submitLogin(page, staff)
  await expect(page.getByLabel("Code")).toBeFocused()
  await submitCode(page, "12345")
  await expect(page.getByRole("alert")).toHaveText(/This code is wrong/)
  await submitCode(page, recoveryCode)
  await expect(page.getByText("Recovery codes left: 9")).toBeVisible()

  await page.goto("about:blank")
  await signIn(context.request, demoLogin("admin"))
  await page.goto(`/staff/${staff.id}`)
  await button(page, "Reset two-step").click()
  await button(dialog, "Reset two-step").click()
  await expect(page.getByText("Two-step sign-in is off.")).toBeVisible()
  // Not in this browser: its page would reload, and Chromium can fail to close a page that does.
  await signIn(colleague, staff)
})

test("turns a second step on and off though each reply is lost, and Escape keeps the codes", async ({
  page,
  context,
  colleague,
}) => {
  const staff = await addStaff(colleague, "viewer")
  const dialog = page.getByRole("dialog")
  await signIn(context.request, staff)
  await page.goto("/profile")
  await button(page, "Set up").click()
  for (const write of ["start", "stop"]) await loseNextReply(page, `staff.${write}TwoStep`)
  // The first code that is sent is a wrong one.
  const replies = [undefined, loseReply]
  await onCall(
    page,
    "staff.confirmTwoStep",
    (route) => replies.shift()?.(route) ?? route.continue(),
  )
  expect(await setUp(dialog, staff)).toHaveLength(10)
  await page.keyboard.press("Escape")
  await page.keyboard.press("Escape")
  await button(dialog, "Done").click()

  await button(page, "Turn off").click()
  await dialog.getByLabel("Your password").fill(staff.password)
  await button(dialog, "Turn off").click()
  await expect(button(page, "Set up")).toBeVisible()
  await signIn(context.request, staff)
})

const strict = testWithOwnServer({ REQUIRE_TWO_STEP: "true" })

strict("a required second step comes before the page that was asked for", async ({ page }) => {
  await page.goto("/staff")
  await submitLogin(page, owner)
  await expect(heading(page, "Set up two-step sign-in")).toBeVisible()
  const heard: Array<string> = []
  await onCall(page, "staff.twoStep", async (route) => {
    const body = await (await route.fetch()).text()
    await route.fulfill({ body })
    heard.push(body)
  })
  await setUp(page.getByRole("main"), owner)

  // The recovery codes must stay on the page all the same.
  await expect.poll(() => heard.join()).toContain('"enabled":true')
  await button(page, "Done").click()
  await expect(page.getByRole("table")).toContainText(owner.email)
  await page.unrouteAll({ behavior: "wait" })
})
