import { addStaff, demoLogin } from "./support/api.ts"
import { test } from "./support/nginx.ts"
import { lanHost } from "./support/server.ts"
import { submitLogin } from "./support/sign-in.ts"
import { expect } from "./support/test.ts"

test.describe("behind nginx", { tag: "@system" }, () => {
  test.use({ login: demoLogin("admin") })

  test("calls and live updates work, and the log gets no query from them", async ({
    page,
    nginx,
    colleague,
  }) => {
    const { url, log } = await nginx("location / { proxy_pass SERVER; }")
    // Plain HTTP on a LAN, where only `Origin` shows the server that a call is the page's own.
    const origin = url.replace("127.0.0.1", lanHost)
    await page.goto(`${origin}/staff`)
    await submitLogin(page, demoLogin("admin"))
    await expect(page.getByRole("row", { name: "clerk@example.com" })).toBeVisible()

    await page.evaluate(() => history.replaceState(history.state, "", "/staff?q=Private"))
    const { email } = await addStaff(colleague, "clerk")
    await expect(page.getByRole("row", { name: email })).toBeVisible()

    expect(page.url()).toContain("Private")
    expect(await log()).toMatch(/POST \/rpc/)
    expect(await log()).not.toContain("Private")
  })

  test("its body limit is named, for a call and for a route", async ({ page, nginx, context }) => {
    const limited = (route: string) =>
      nginx(`location / { proxy_pass SERVER; }
        location ${route} { client_max_body_size 10; proxy_pass SERVER; }`)

    await page.goto(`${(await limited("/rpc")).url}/staff`)
    await expect(page.getByText("too large for the proxy")).toBeVisible()

    await context.clearCookies()
    await page.goto(`${(await limited("/api/session")).url}/staff`)
    await submitLogin(page, demoLogin("admin"))
    await expect(page.getByText("too large for the proxy")).toBeVisible()
  })

  test("under a sub-path the page says why it can't load", async ({ page, nginx }) => {
    const { url } = await nginx("location /app/ { proxy_pass SERVER/; } location / { return 404; }")
    await page.goto(`${url}/app/`)
    await expect(page.getByText("works only at the root of a host")).toBeVisible()

    // At the root, it doesn't show even while the script is on its way.
    await page.route("**/*.js", (route) => route.abort())
    await page.goto("/")
    await expect(page.getByText("Loading…")).toBeVisible()
    await expect(page.getByText("works only at the root of a host")).toBeHidden()
  })
})
