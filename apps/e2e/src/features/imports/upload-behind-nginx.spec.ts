import { test } from "../../support/nginx.ts"
import { expect } from "../../support/test.ts"

test(
  "a file over nginx's default limit is said to be too large",
  { tag: "@system" },
  async ({ page, nginx }) => {
    const { url } = await nginx("location / { proxy_pass SERVER; }")
    await page.goto(`${url}/imports`)
    const buffer = Buffer.from("name,date_of_birth\n".padEnd(20_000_000, "Sam,1990-01-01\n"))
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "large.csv", mimeType: "text/csv", buffer })
    await expect(page.getByText("too large for the proxy")).toBeVisible()
  },
)
