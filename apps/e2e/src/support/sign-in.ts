import type { Page } from "@playwright/test"
import type { Login } from "./api.ts"
import { button } from "./test.ts"

/** Fills in the sign-in form, on its page or in its dialog. */
export const submitLogin = async (page: Page, { email, password }: Login): Promise<void> => {
  const form = page.locator("form", { has: button(page, "Sign in") })
  await form.getByLabel("Email").fill(email)
  await form.getByLabel("Password").fill(password)
  await button(form, "Sign in").click()
}
