import { owner, testWithOwnServer } from "../../support/own-server.ts"
import { submitLogin } from "../../support/sign-in.ts"
import { expect } from "../../support/test.ts"

const test = testWithOwnServer()

test("a desk that is no demo opens on an empty list of persons", async ({ page }) => {
  await page.goto("/")
  await submitLogin(page, owner)
  await expect(page.getByText("No persons yet")).toBeVisible()
})
