import type { Locator, Page } from "@playwright/test"
import { Schema } from "effect"
import { spawn } from "node:child_process"
import { once } from "node:events"
import path from "node:path"
import { stripVTControlCharacters } from "node:util"
import { test as base, button, expect, heading } from "../support/test.ts"

const web = path.resolve(import.meta.dirname, "../../../web")

/** Opens the page of every input, on the development server, which alone serves it. */
export const test = base.extend<object, { readonly devServer: string }>({
  login: "nobody",
  devServer: [
    async ({ browserName: _ }, use) => {
      const vite = path.join(web, "node_modules/vite/bin/vite.js")
      const child = spawn(process.execPath, [vite, "--host=127.0.0.1", "--port=0"], {
        cwd: web,
        stdio: ["ignore", "pipe", "inherit"],
      })
      const exited = once(child, "exit")
      const url = await new Promise<string>((resolve, reject) => {
        child.stdout.on("data", (output) =>
          stripVTControlCharacters(String(output))
            .match(/http:\S+/g)
            ?.forEach((found) => resolve(found)),
        )
        void exited.then(() => reject(new Error("Vite quit.")))
      })
      await use(url)
      child.kill("SIGTERM")
      await exited
    },
    { scope: "worker" },
  ],
  page: async ({ page, devServer }, use) => {
    await page.goto(`${devServer}gallery.html`)
    await expect(heading(page, "Every input")).toBeVisible()
    await use(page)
  },
})

export const input = (page: Page, label: string): Locator => page.getByLabel(label, { exact: true })

export const saved = (page: Page): Locator => page.getByRole("region", { name: "Saved" })

/** Saves, and gives what was sent. */
export const save = async (page: Page, label = "Save changes"): Promise<unknown> => {
  const before = await saved(page).getByRole("heading").innerText()
  await button(page, label).click()
  await expect(saved(page).getByRole("heading")).not.toHaveText(before)
  return Schema.decodeSync(Schema.parseJson())(await saved(page).locator("pre").innerText())
}

/** Stops the page's clock, and so holds back its saves, until the function it returns is called. */
export const holdSaves = async (page: Page): Promise<() => Promise<void>> => {
  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(3_600_000)
  return () => page.clock.resume()
}

/** Fills in all that a blank invoice needs. */
export const fillBlank = async (page: Page): Promise<void> => {
  const texts = {
    Title: "Stools",
    Item: "Stool",
    Quantity: "3",
    Price: "12,5",
    "Address line 1": "1 Mill Lane",
    City: "Westfold",
    "Postal code": "WF1",
  }
  for (const [label, text] of Object.entries(texts)) await input(page, label).fill(text)
  await input(page, "Client").fill("quarry")
  await page.getByRole("option", { name: "Quarry Cycles" }).click()
  await input(page, "Due in").selectOption("Two weeks")
  await input(page, "Call").check()
  await input(page, "Card").check()
}
