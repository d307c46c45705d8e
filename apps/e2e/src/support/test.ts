import { AxeBuilder } from "@axe-core/playwright"
import {
  type APIRequestContext,
  test as base,
  expect,
  type Locator,
  type Page,
} from "@playwright/test"
import { Match } from "effect"
import { demoLogin, type Login, signIn } from "./api.ts"

interface Fixtures {
  /** Who the browser is signed in as when the test starts. */
  readonly login: Login | "nobody"
  /** An admin elsewhere, who works through the API. */
  readonly colleague: APIRequestContext
}

export const test = base.extend<Fixtures>({
  baseURL: process.env.E2E_URL,
  login: [demoLogin("clerk"), { option: true }],

  colleague: async ({ request }, use) => {
    await signIn(request, demoLogin("admin"))
    await use(request)
  },

  // Any uncaught error, or breach of the content security policy, fails the test.
  context: async ({ context, login }, use) => {
    const problems: Array<string> = []
    context.on("weberror", (event) => problems.push(event.error().message))
    await context.addInitScript(() =>
      addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI }) =>
        reportError(new Error(`${violatedDirective} refused ${blockedURI}`)),
      ),
    )
    await Match.value(login).pipe(
      Match.when("nobody", () => Promise.resolve()),
      Match.orElse((who) => signIn(context.request, who)),
    )
    await use(context)
    expect(problems).toEqual([])
  },
})

export { expect }

export const heading = (page: Page, name: string): Locator =>
  page.getByRole("heading", { level: 1, name, exact: true })

export const button = (scope: Page | Locator, name: string): Locator =>
  scope.getByRole("button", { name, exact: true })

export const link = (scope: Page | Locator, name: string): Locator =>
  scope.getByRole("link", { name, exact: true })

export const group = (scope: Page | Locator, name: string): Locator =>
  scope.getByRole("group", { name, exact: true })

/** Checks what is on the page now: with axe, and for sideways scrolling. */
export const expectAccessible = async (page: Page): Promise<void> => {
  // Legacy mode runs in the page itself, which saves opening another for each check.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze()
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  )
  const overflow = await page
    .locator("html")
    .evaluate((html) => html.scrollWidth - html.clientWidth)
  expect(overflow).toBeLessThanOrEqual(0)
}
